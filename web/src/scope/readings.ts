// What can be read off a trace's columns.
import type { Line, Run } from "../bench/frame";
import { clamp } from "../page/units";

/** Smaller steps than this are the ripple that the glass couples in. */
const EDGE_VOLTS = 0.25;
/** A level lasts longer than this, and a slope or a spike does not. */
const LEVEL_COLUMNS = 3;

export function runAt({ runs }: Line, column: number): Run | undefined {
  let end = 0;
  return runs.find(({ columns }) => {
    end += columns;
    return end > column;
  });
}

/** The columns at which a trace leaves one level for another. */
export function edges({ runs }: Line): number[] {
  const found: number[] = [];
  let level: { volts: number; end: number } | undefined;
  let column = 0;
  for (const { columns, lowVolts, highVolts } of runs) {
    column += columns;
    if (columns < LEVEL_COLUMNS || !(highVolts - lowVolts < EDGE_VOLTS)) continue;
    if (level && Math.abs(lowVolts - level.volts) >= EDGE_VOLTS) found.push(level.end);
    level = { volts: lowVolts, end: column };
  }
  return found;
}

/** Of each stretch in which a trace swings too fast to show a level, the column that is nearest to the given one. */
export function swings({ runs }: Line, near: number): number[] {
  let end = 0;
  return runs.flatMap(({ columns, lowVolts, highVolts }) => {
    end += columns;
    return highVolts - lowVolts >= EDGE_VOLTS ? [clamp(near, end - columns, end - 1)] : [];
  });
}
