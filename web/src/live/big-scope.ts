import { volts } from "../page/units";
import { drawLine } from "../scope/beam";
import { clearScreen, drawTimeGrid, drawVoltGrid, SCREEN, write } from "../scope/graticule";
import { lanes } from "../scope/lanes";
import type { Scope } from "../scope/scope";
import { traceColours } from "../scope/screen";
import { DIFFERENCE } from "../scope/settings";

/** The picture is laid out at this height, and magnified to fill the canvas. */
const HEIGHT = 210;
const MARGIN = { left: 10, right: 54, top: 5, bottom: 20 };

/** The scope's screen with thick lines and large figures, for the back of a room. */
export function paintBigScope(canvas: HTMLCanvasElement, scope: Scope): void {
  const pen = canvas.getContext("2d", { alpha: false });
  if (!pen || canvas.clientHeight === 0) return;
  const magnification = Math.max(1, Math.min(canvas.clientHeight / HEIGHT, canvas.clientWidth / (2 * HEIGHT)));
  const [width, height] = [canvas.clientWidth / magnification, canvas.clientHeight / magnification];
  clearScreen(pen, magnification);

  const { left, top, right, bottom } = MARGIN;
  const plot = { left, top, width: width - left - right, height: height - top - bottom };
  const colours = traceColours();
  drawTimeGrid(pen, plot, scope.sweep?.secondsPerDivision ?? scope.settings.secondsPerDivision, 0);
  for (const lane of lanes(scope, plot)) {
    const colour = colours[lane.trace] ?? SCREEN.text;
    const line = scope.sweep?.lines[lane.trace];
    drawVoltGrid(pen, lane);
    if (line) drawLine(pen, lane, line, colour);
    write(pen, colour, scope.label(lane.trace), lane.left + 5, lane.top + 8, "left");
    if (line && lane.trace === DIFFERENCE) {
      const figures = `RMS ${volts(line.rmsVolts)}  mean ${volts(line.meanVolts)}`;
      write(pen, SCREEN.marker, figures, lane.left + lane.width - 5, lane.top + 8, "right");
    }
  }
}
