// Where each segment of a board lies on its glass, in the units of the picture.

import { annunciators } from "./annunciators";
import { type Artwork, withArtwork } from "./artwork";
import { bar, DIGIT, type Point, type Shape } from "./shapes";

export interface Layout {
  width: number;
  height: number;
  /** In the order of the segments. */
  shapes: Shape[];
  /** What is printed on the glass. */
  backdrop?: { href: string; x: number; y: number; width: number; height: number };
}

const SYMBOL = { width: 26, height: 12, rowHeight: 36, characterWidth: 6.6, spacing: 12 };
const MARGIN = { x: 24, y: 19 };

function digitParts(): Map<string, Point[]> {
  const inset = DIGIT.stroke / 2;
  const [left, right] = [inset, DIGIT.width - inset];
  const [top, middle, bottom] = [inset, DIGIT.height / 2, DIGIT.height - inset];
  const dot = Array.from({ length: 16 }, (_, step): Point => {
    const angle = (step * Math.PI) / 8;
    return [DIGIT.width + 11 + 6 * Math.cos(angle), bottom + 6 * Math.sin(angle)];
  });
  return new Map([
    ["a", bar([left, top], [right, top])],
    ["b", bar([right, top], [right, middle])],
    ["c", bar([right, middle], [right, bottom])],
    ["d", bar([left, bottom], [right, bottom])],
    ["e", bar([left, middle], [left, bottom])],
    ["f", bar([left, top], [left, middle])],
    ["g", bar([left, middle], [right, middle])],
    ["dp", dot],
  ]);
}

const symbolWidth = (name: string) => Math.max(SYMBOL.width, name.length * SYMBOL.characterWidth) + SYMBOL.spacing;
const rowWidth = (names: string[]) => names.reduce((sum, name) => sum + symbolWidth(name), 0);

function wrap(names: string[], width: number): string[][] {
  const rows: string[][] = [];
  for (const name of names) {
    const row = rows.at(-1);
    if (row && rowWidth([...row, name]) <= width) row.push(name);
    else rows.push([name]);
  }
  return rows;
}

function symbol(text: string, x: number, y: number): Shape {
  const [left, right, bottom] = [x - SYMBOL.width / 2, x + SYMBOL.width / 2, y + SYMBOL.height];
  const lean = (SYMBOL.height * DIGIT.slant) / 2;
  return {
    outline: [
      [left + lean, y],
      [right + lean, y],
      [right - lean, bottom],
      [left - lean, bottom],
    ],
    label: { text, at: [x, bottom + 12] },
  };
}

export function layOut(digits: string[], segmentNames: string[], artwork?: Artwork | null): Layout {
  const parts = [...digitParts()];
  if (artwork) {
    const among = (names: string[]) => digits.filter((digit) => parts.some(([part]) => names.includes(digit + part)));
    return withArtwork(artwork, segmentNames, (rest) => layOut(among(rest), rest));
  }
  const inDigits = new Set(digits.flatMap((digit) => parts.map(([part]) => digit + part)));
  const others = segmentNames.filter((name) => !inDigits.has(name));
  const around = annunciators(digits.length > 0 ? others : [], digits.length * DIGIT.pitch, DIGIT.height);
  const symbols = others.filter((name) => !around.names.includes(name));
  const digitsWidth = around.left + digits.length * DIGIT.pitch + around.right;
  const digitsTop = MARGIN.y + around.top;
  // Many symbols make a panel about three times as wide as high.
  const wrapWidth = Math.max(digitsWidth, Math.sqrt(3 * rowWidth(symbols) * SYMBOL.rowHeight), 160);
  const rows = wrap(symbols, wrapWidth);
  const width = Math.max(digitsWidth, ...rows.map(rowWidth)) + 2 * MARGIN.x;

  const digitsLeft = (width - digitsWidth) / 2 + around.left;
  const shapes = around.place(digitsLeft, digitsTop);
  digits.forEach((digit, place) => {
    const left = digitsLeft + place * DIGIT.pitch + 4;
    for (const [part, outline] of parts) {
      shapes.set(digit + part, {
        outline: outline.map(([x, y]) => [left + x + (DIGIT.height - y) * DIGIT.slant, digitsTop + y]),
      });
    }
  });
  const symbolsTop = digitsTop + (digits.length > 0 ? DIGIT.height + 14 : 0);
  rows.forEach((row, index) => {
    let x = (width - rowWidth(row)) / 2;
    for (const name of row) {
      shapes.set(name, symbol(name, x + symbolWidth(name) / 2, symbolsTop + index * SYMBOL.rowHeight));
      x += symbolWidth(name);
    }
  });
  return {
    width,
    height: symbolsTop + rows.length * SYMBOL.rowHeight + 5,
    shapes: segmentNames.flatMap((name) => shapes.get(name) ?? []),
  };
}
