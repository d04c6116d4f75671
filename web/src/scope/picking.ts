import { COLUMNS } from "../bench/frame";
import { clamp } from "../page/units";
import { DRAG_PIXELS } from "./gestures";
import { lanes, plotBox } from "./lanes";
import { edges, swings } from "./readings";
import type { Scope } from "./scope";

const REACH_PIXELS = 8;

/** A click on an edge picks it. From the keyboard, comma and full stop go from edge to edge of the trigger's trace. */
export function startPicking(canvas: HTMLCanvasElement, scope: Scope): void {
  const reach = () => Math.ceil((REACH_PIXELS * COLUMNS) / plotBox(canvas).width);

  /** A pulse that is too narrow to have a level of its own is also worth a click. */
  const edgeAt = ({ offsetX: x, offsetY: y }: MouseEvent) => {
    const plot = plotBox(canvas);
    const trace = lanes(scope, plot).find(({ top, height }) => y >= top && y < top + height)?.trace ?? -1;
    const line = scope.sweep?.lines[trace];
    if (!line) return undefined;
    const clicked = clamp(Math.round(((x - plot.left) * COLUMNS) / plot.width), 0, COLUMNS - 1);
    const nearest = (columns: number[]) =>
      columns
        .filter((column) => Math.abs(column - clicked) <= reach())
        .sort((one, other) => Math.abs(one - clicked) - Math.abs(other - clicked))[0];
    const column = nearest(edges(line)) ?? nearest(swings(line, clicked));
    return column === undefined ? undefined : { trace, column };
  };

  let pressedX = 0;
  let pressedY = 0;
  canvas.addEventListener("pointerdown", ({ offsetX, offsetY }) => {
    [pressedX, pressedY] = [offsetX, offsetY];
  });
  canvas.addEventListener("pointermove", (event) => {
    const onEdge = canvas.classList.toggle("on-edge", scope.picks && edgeAt(event) !== undefined);
    canvas.title = onEdge ? "Click to see the line that made this edge" : "";
  });
  canvas.addEventListener("click", (event) => {
    if (Math.hypot(event.offsetX - pressedX, event.offsetY - pressedY) >= DRAG_PIXELS) return;
    const edge = edgeAt(event);
    if (edge) scope.pick(edge.trace, edge.column);
  });
  canvas.addEventListener("keydown", ({ key }) => {
    const trace = scope.settings.triggerTrace;
    const line = scope.sweep?.lines[trace];
    if (!line || (key !== "," && key !== ".")) return;
    const from = scope.picked?.column ?? (key === "." ? -2 : COLUMNS);
    const all = edges(line);
    const column = key === "." ? all.find((edge) => edge > from + 1) : all.filter((edge) => edge < from - 1).at(-1);
    if (column !== undefined) scope.pick(trace, column);
  });
}
