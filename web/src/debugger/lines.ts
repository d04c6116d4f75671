import { diff } from "@codemirror/merge";
import type { Anchor } from "./messages";

const SURROGATES = 0xd800;

/** Ties the lines of a file as it was built to those in the editor, whoever has edited it since. Lines count from 1. */
export class LineMap {
  /** For each line in the editor the one that was built, or 0. A line that was changed in place is still that line. */
  private readonly built: number[] = [];
  private readonly changed = new Set<number>();

  constructor(builtText: string, text: string) {
    const codes = new Map<string, string>();
    const spell = (whole: string) =>
      whole
        .split("\n")
        .map((line) => {
          const key = line.trim();
          if (!codes.has(key)) codes.set(key, String.fromCharCode(codes.size % SURROGATES));
          return codes.get(key);
        })
        .join("");
    const [before, after] = [builtText === "" ? "" : spell(builtText), spell(text)];
    let shift = 0;
    const keepUntil = (end: number) => {
      while (this.built.length < end) this.built.push(this.built.length + 1 - shift);
    };
    for (const { fromA, toA, fromB, toB } of diff(before, after, { timeout: 50 })) {
      keepUntil(fromB);
      for (let index = 0; index < toB - fromB; index++) {
        this.changed.add(this.built.push(fromA + index < toA ? fromA + index + 1 : 0));
      }
      shift = toB - toA;
    }
    keepUntil(after.length);
  }

  /** 0 for a line that has been deleted. */
  inEditor(builtLine: number, below = 0): number {
    const line = builtLine === 0 ? 0 : this.built.indexOf(builtLine) + 1;
    return (line > 0 || builtLine === 0) && line + below <= this.built.length ? line + below : 0;
  }

  anchor(line: number): Omit<Anchor, "file"> {
    let above = line;
    while (above > 0 && !this.built[above - 1]) above--;
    return { line: this.built[above - 1] ?? 0, below: line - above };
  }

  isAsBuilt(line: number): boolean {
    return !this.changed.has(line);
  }
}
