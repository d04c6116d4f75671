import { clamp, quantity } from "../page/units";
import type { Box, Lane } from "./lanes";
import { DIVISIONS } from "./settings";

export const SCREEN = {
  back: "#0b1210",
  band: "#111b18",
  grid: "#21302b",
  rule: "#3b4f47",
  text: "#9db3a9",
  marker: "#e9f1ed",
};
export const FONT = '11px "IBM Plex Mono", monospace';
const MIN_LABEL_PIXELS = 13;

export type Pen = CanvasRenderingContext2D;

/** Gives the canvas the display's own pixels, and blanks it. The pen then counts in CSS pixels times the magnification. */
export function clearScreen(pen: Pen, magnification = 1): void {
  const { canvas } = pen;
  const width = Math.round(canvas.clientWidth * devicePixelRatio);
  const height = Math.round(canvas.clientHeight * devicePixelRatio);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const scale = magnification * devicePixelRatio;
  pen.setTransform(scale, 0, 0, scale, 0, 0);
  pen.font = FONT;
  pen.textBaseline = "middle";
  pen.fillStyle = SCREEN.back;
  pen.fillRect(0, 0, canvas.clientWidth + 1, canvas.clientHeight + 1);
}

export function rule(pen: Pen, colour: string, x: number, y: number, width: number, height: number): void {
  pen.fillStyle = colour;
  pen.fillRect(Math.round(x), Math.round(y), Math.round(width), Math.round(height));
}

export function write(pen: Pen, colour: string, text: string, x: number, y: number, align: CanvasTextAlign): void {
  pen.fillStyle = colour;
  pen.textAlign = align;
  pen.fillText(text, x, y);
}

/** The upright lines, with their times from the trigger, which sits at the first division until it is panned. */
export function drawTimeGrid(pen: Pen, plot: Box, secondsPerDivision: number, delayDivisions: number): void {
  const step = plot.width / DIVISIONS;
  const bottom = plot.top + plot.height;
  const figures = Math.abs(delayDivisions) > 50 ? 6 : 3;
  const labelEvery = Math.ceil((figures * 7 + 32) / step);
  for (let division = 0; division <= DIVISIONS; division++) {
    const x = plot.left + division * step;
    rule(pen, division % DIVISIONS === 0 ? SCREEN.rule : SCREEN.grid, x, plot.top, 1, plot.height);
    if ((division - 1) % labelEvery !== 0 || division === 0) continue;
    const time = quantity((division - 1 + delayDivisions) * secondsPerDivision, "s", figures);
    write(pen, SCREEN.text, time, x, bottom + 11, "center");
  }
  for (let tick = 0; tick <= 5 * DIVISIONS; tick++) {
    rule(pen, SCREEN.rule, plot.left + (tick * step) / 5, plot.top, 1, 4);
    rule(pen, SCREEN.rule, plot.left + (tick * step) / 5, bottom - 4, 1, 4);
  }
  rule(pen, SCREEN.rule, plot.left, plot.top, plot.width, 1);
  rule(pen, SCREEN.rule, plot.left, bottom, plot.width + 1, 1);
}

/** A line at every multiple of the lane's scale, with its voltage where there is room. */
export function drawVoltGrid(pen: Pen, lane: Lane): void {
  const labelEvery = Math.ceil(MIN_LABEL_PIXELS / (lane.pixelsPerVolt * lane.voltsPerDivision));
  const centre = Math.round(lane.centreVolts / lane.voltsPerDivision);
  for (let division = centre - 3; division <= centre + 3; division++) {
    const volts = division * lane.voltsPerDivision;
    const y = lane.y(volts);
    if (y !== clamp(y, lane.top + 10, lane.top + lane.height - 2)) continue;
    rule(pen, division === 0 ? SCREEN.rule : SCREEN.grid, lane.left + 1, y, lane.width - 1, 1);
    if (division % labelEvery === 0)
      write(pen, SCREEN.text, quantity(volts, "V"), lane.left + lane.width + 49, y, "right");
  }
}
