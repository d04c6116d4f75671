import type { Shade } from "../bench/frame";
import type { Board } from "../bench/setup";
import { part, reducedMotion, svg } from "../page/dom";
import { ARROW_STEPS } from "../page/roving";
import { drawGlass, type Picture } from "./picture";
import { layOutBoard } from "./view";

/** With reduced motion a segment moves this share of the way in each frame, which averages flicker over 0.6 s. */
const CALM_STEP = 0.055;

/** The live glass. Its segments are a radio group: one tab stop, and the arrow keys move the probe. */
export class Glass {
  private readonly picture: Picture;
  private wanted: Shade[] = [];
  private readonly shown: number[] = [];

  constructor(board: Board, onProbe: (segment: number) => void, onPoint: (segment: number | undefined) => void) {
    this.picture = drawGlass(layOutBoard(board), board.terminals.length);
    const { element, targets } = this.picture;
    element.setAttribute("role", "radiogroup");
    element.setAttribute("aria-label", board.mystery ? "Segment to read" : "Segment on the scope");
    board.segments.forEach(({ name, common, line }, segment) => {
      const target = targets[segment];
      if (!target) return;
      target.setAttribute("role", "radio");
      target.dataset.segment = name;
      const wiring = board.mystery ? "" : `: ${board.nodes[common]?.label} and ${board.nodes[line]?.label}`;
      target.append(svg("title", {}, `Segment ${name}${wiring}`));
      target.addEventListener("pointerenter", () => onPoint(segment));
      target.addEventListener("pointerleave", () => onPoint(undefined));
      target.addEventListener("click", () => onProbe(segment));
      target.addEventListener("keydown", (event) => {
        const step = event.key === " " || event.key === "Enter" ? 0 : ARROW_STEPS[event.key];
        if (step === undefined) return;
        event.preventDefault();
        const next = (segment + step + targets.length) % targets.length;
        onProbe(next);
        targets[next]?.focus();
      });
    });
    if (targets.length > 0) part("glass").replaceChildren(element);
  }

  /** Marks the segment that is on the scope; -1 for none. */
  select(segment: number): void {
    this.picture.targets.forEach((target, index) => {
      target.setAttribute("aria-checked", String(index === segment));
      target.setAttribute("tabindex", index === Math.max(segment, 0) ? "0" : "-1");
    });
  }

  /** Is called for every frame, with the shades where they have changed. */
  show(shades: Shade[] | undefined): void {
    this.wanted = shades ?? this.wanted;
    this.wanted.forEach(({ darkness, stain }, segment) => {
      const before = this.shown[segment] ?? darkness;
      const now = reducedMotion.matches ? before + (darkness - before) * CALM_STEP : darkness;
      this.shown[segment] = now;
      this.picture.shade(segment, { darkness: now, stain });
    });
  }
}
