import { type Lane, lanes, plotBox } from "./lanes";
import type { Scope } from "./scope";
import { DIVISIONS, zoomed } from "./settings";

/** A pointer that has moved less than this is still a click. */
export const DRAG_PIXELS = 5;
const WHEEL_PIXELS = 60;

/** Dragging pans in time or moves one trace, the wheel zooms, and the keyboard does all three. */
export function startGestures(canvas: HTMLCanvasElement, scope: Scope): void {
  let drag: { x: number; y: number; delay: number; lane: Lane | undefined; sideways?: boolean } | undefined;
  canvas.addEventListener("pointerdown", ({ pointerId, offsetX: x, offsetY: y }) => {
    canvas.setPointerCapture(pointerId);
    const lane = lanes(scope, plotBox(canvas)).find(({ top, height }) => y >= top && y < top + height);
    drag = { x, y, lane, delay: scope.settings.delayDivisions };
  });
  canvas.addEventListener("lostpointercapture", () => {
    drag = undefined;
  });
  canvas.addEventListener("pointermove", ({ offsetX, offsetY }) => {
    if (!drag) return;
    const [dx, dy] = [offsetX - drag.x, offsetY - drag.y];
    if (drag.sideways === undefined && Math.hypot(dx, dy) < DRAG_PIXELS) return;
    drag.sideways ??= Math.abs(dx) > Math.abs(dy);
    const { lane, delay, sideways } = drag;
    if (sideways) {
      const divisions = delay - (dx * DIVISIONS) / plotBox(canvas).width;
      scope.set({ delayDivisions: Math.round(divisions * 10) / 10 });
    } else if (lane) {
      scope.setVertical(lane.trace, { centreVolts: lane.centreVolts + dy / lane.pixelsPerVolt });
    }
  });

  let wheel = 0;
  canvas.addEventListener("wheel", (event) => {
    // Where the page scrolls, the wheel belongs to the page.
    if (event.ctrlKey || document.documentElement.scrollHeight > innerHeight) return;
    event.preventDefault();
    wheel += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * WHEEL_PIXELS;
    if (Math.abs(wheel) < WHEEL_PIXELS) return;
    scope.set(zoomed(scope.settings, wheel > 0 ? 1 : -1));
    wheel = 0;
  });

  const lift = (divisions: number) =>
    scope.verticals.forEach(({ centreVolts, voltsPerDivision }, trace) => {
      // A trace that fits its lane has nowhere to go.
      if (voltsPerDivision >= scope.initialVertical(trace).voltsPerDivision) return;
      scope.setVertical(trace, { centreVolts: centreVolts - divisions * voltsPerDivision });
    });
  const keys: Record<string, () => void> = {
    ArrowLeft: () => scope.pan(-1),
    ArrowRight: () => scope.pan(1),
    ArrowUp: () => lift(1),
    ArrowDown: () => lift(-1),
    "+": () => scope.set(zoomed(scope.settings, -1)),
    "-": () => scope.set(zoomed(scope.settings, 1)),
    " ": () => scope.set({ running: !scope.settings.running }),
    Home: () => scope.reset(),
  };
  canvas.addEventListener("keydown", (event) => {
    const action = keys[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
}
