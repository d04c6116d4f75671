import { COLUMNS, type Sweep } from "../bench/frame";
import { clamp, volts } from "../page/units";
import { drawLine } from "./beam";
import { CURSOR_NAMES } from "./cursors";
import { clearScreen, drawTimeGrid, drawVoltGrid, type Pen, rule, SCREEN, write } from "./graticule";
import { type Lane, lanes, plotBox, TRACE_MARKS } from "./lanes";
import type { Scope } from "./scope";
import { DIFFERENCE, DIVISIONS } from "./settings";

export function traceColours(): string[] {
  const style = getComputedStyle(document.documentElement);
  return TRACE_MARKS.map((_, trace) => style.getPropertyValue(`--trace-${trace}`));
}

/** Repaints the canvas when the scope or its size changes, at most once for each refresh of the display. */
export function startScreen(canvas: HTMLCanvasElement, scope: Scope): void {
  const colours = traceColours();
  let due = false;
  const repaint = () => {
    if (due) return;
    due = true;
    requestAnimationFrame(() => {
      due = false;
      paint(canvas, scope, colours);
    });
  };
  scope.onChange(repaint);
  new ResizeObserver(repaint).observe(canvas);
  document.fonts.addEventListener("loadingdone", repaint);
}

function paint(canvas: HTMLCanvasElement, scope: Scope, colours: string[]): void {
  const pen = canvas.getContext("2d", { alpha: false });
  const plot = plotBox(canvas);
  if (!pen || plot.width <= 0 || plot.height <= 0) return;
  clearScreen(pen);

  const { sweep, settings } = scope;
  const shown = lanes(scope, plot);
  for (const lane of shown.filter((_, index) => index % 2 === 1)) {
    rule(pen, SCREEN.band, 0, lane.top, canvas.clientWidth, lane.height);
  }
  drawTimeGrid(pen, plot, sweep?.secondsPerDivision ?? settings.secondsPerDivision, settings.delayDivisions);
  for (const lane of shown) {
    const colour = colours[lane.trace] ?? SCREEN.text;
    const line = sweep?.lines[lane.trace];
    drawVoltGrid(pen, lane);
    drawZeroMark(pen, lane, colour);
    pen.save();
    pen.beginPath();
    pen.rect(lane.left, lane.top, lane.width + 1, lane.height);
    pen.clip();
    if (line) drawLine(pen, lane, line, colour);
    const meanVolts = line && lane.trace === DIFFERENCE ? line.meanVolts : Number.NaN;
    const mean = Number.isNaN(meanVolts) ? "" : `mean ${volts(meanVolts)}`;
    if (mean) drawMean(pen, lane, meanVolts);
    // A stopped scope may shift its record to fill the screen, and the edge with it.
    if (sweep && settings.running && lane.trace === settings.triggerTrace)
      drawTrigger(pen, lane, sweep, settings.delayDivisions);
    pen.restore();
    const label = scope.label(lane.trace);
    const room = (text: string) => (text ? pen.measureText(text).width + 12 : 0);
    drawEdgeMarks(pen, lane, scope, [lane.left + room(label), lane.left + lane.width + 1 - room(mean)]);
    tag(pen, colour, label, lane.left + 6, lane.top + 8, "left");
    tag(pen, SCREEN.marker, mean, lane.left + lane.width - 6, lane.top + 8, "right");
  }
  scope.cursors?.forEach((column, cursor) => {
    const x = plot.left + (column * plot.width) / COLUMNS;
    for (let y = plot.top; y < plot.top + plot.height; y += 6) rule(pen, SCREEN.marker, x, y, 1, 4);
    rule(pen, SCREEN.marker, x - 8, plot.top + plot.height + 2, 17, 16);
    write(pen, SCREEN.back, CURSOR_NAMES[cursor] ?? "", x + 0.5, plot.top + plot.height + 11, "center");
  });
}

/**
 * A triangle over each edge of the selected line, and a frame round the edge that was clicked. Outside the stretch that
 * is free of text, a triangle stands under the text.
 */
function drawEdgeMarks(pen: Pen, lane: Lane, { marks, picked }: Scope, [from, to]: [number, number]): void {
  const x = (column: number) => Math.round(lane.left + (column * lane.width) / COLUMNS) + 0.5;
  pen.fillStyle = SCREEN.marker;
  for (const { column } of marks.filter(({ trace }) => trace === lane.trace)) {
    const top = lane.top + (x(column) >= from && x(column) <= to ? 5 : 15);
    pen.fill(new Path2D(`M${x(column) - 4} ${top}h8l-4 7z`));
  }
  if (picked?.trace !== lane.trace) return;
  pen.strokeStyle = SCREEN.marker;
  pen.setLineDash([]);
  pen.strokeRect(x(picked.column) - 7, Math.round(lane.top) + 2.5, 14, Math.round(lane.height) - 3);
}

function drawMean(pen: Pen, lane: Lane, meanVolts: number): void {
  const y = Math.round(lane.y(meanVolts)) + 0.5;
  pen.strokeStyle = SCREEN.marker;
  pen.setLineDash([5, 5]);
  pen.beginPath();
  pen.moveTo(lane.left, y);
  pen.lineTo(lane.left + lane.width, y);
  pen.stroke();
}

function drawTrigger(pen: Pen, lane: Lane, sweep: Sweep, delayDivisions: number): void {
  if (!sweep.triggered) return;
  const x = lane.left + ((1 - delayDivisions) * lane.width) / DIVISIONS + 0.5;
  pen.strokeStyle = SCREEN.marker;
  pen.setLineDash([]);
  pen.beginPath();
  pen.arc(x, lane.y(sweep.triggerVolts), 3.5, 0, 2 * Math.PI);
  pen.stroke();
}

/** The pointer at 0 V carries the trace's number. It is hollow when zero lies outside the lane. */
function drawZeroMark(pen: Pen, lane: Lane, colour: string): void {
  const y = clamp(lane.y(0), lane.top, lane.top + lane.height);
  const inside = y === lane.y(0);
  const mark = new Path2D(`M${lane.left - 22} ${Math.round(y) - 6.5}h14l7 7l-7 7h-14z`);
  pen.fillStyle = colour;
  pen.strokeStyle = colour;
  if (inside) pen.fill(mark);
  else pen.stroke(mark);
  write(pen, inside ? SCREEN.back : colour, TRACE_MARKS[lane.trace] ?? "", lane.left - 14, y + 1, "center");
}

/** Text with a dark rim, so that it can be read over a trace. */
function tag(pen: Pen, colour: string, text: string, x: number, y: number, align: "left" | "right"): void {
  pen.strokeStyle = SCREEN.back;
  pen.lineWidth = 3;
  pen.lineJoin = "round";
  pen.textAlign = align;
  pen.setLineDash([]);
  pen.strokeText(text, x, y + 0.5);
  pen.lineWidth = 1;
  write(pen, colour, text, x, y + 0.5, align);
}
