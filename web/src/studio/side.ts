import type { Answers, ProgramFile, Report } from "../bench/api";
import { type GlassView, viewGlass } from "../glass/view";
import { tidyText } from "../lesson/text";
import { html, part } from "../page/dom";
import { get, messageOf } from "../page/request";
import { startTabs } from "../page/tabs";
import { drawSchematic } from "../schematic/drawing";
import { boardFile } from "./board-tab";
import type { Draft, Shown } from "./draft";

const VIEWS = ["page", "bench", "wiring"] as const;
export type View = (typeof VIEWS)[number];

/** What the bench's page offers to the editor that has it in a frame. */
export interface BenchWindow extends Window {
  submit?(action: "run" | "check", files: ProgramFile[], answers: Answers): Promise<Report>;
}

interface Frame {
  window: Promise<BenchWindow | null>;
  board: string;
  revision: number;
}

/** What lies beside the forms: the lesson's page, a live bench, or the wiring. */
export class Side {
  private view: View = "page";
  private frame: Frame | undefined;
  private place = "solution";
  private glass: GlassView | undefined;
  private lit: string[] | undefined;
  private readonly drawn = new Map<View, string>();

  constructor(private readonly draft: () => Draft) {
    startTabs(part("views"));
    for (const view of VIEWS) {
      part(`${view}-view-tab`).addEventListener("click", () => {
        this.view = view;
        this.update();
      });
    }
  }

  get seed(): number {
    const box = part<HTMLInputElement>("seed-box");
    return box.validity.valid ? box.valueAsNumber : 1;
  }

  show(view: View): void {
    if (view !== this.view) part(`${view}-view-tab`).click();
  }

  update(): void {
    const { shown, reading } = this.draft();
    part("stale-view").hidden = !reading || reading.lesson !== null;
    part("seed-field").hidden = !shown?.seeded;
    if (this.view !== "bench") {
      // A bench that nobody watches rests.
      this.frame = undefined;
      part("bench-view").replaceChildren();
    } else if (reading?.lesson && this.frame?.board !== this.boardKey()) {
      this.openFrame();
      this.submit("run").catch((error) => part("bench-view").prepend(html("p", { class: "banner" }, messageOf(error))));
    }
    if (!shown) return;
    if (this.isStale("page", [shown.html, shown.hints, shown.prediction])) drawPage(shown);
    if (this.isStale("wiring", shown.board)) this.drawWiring(shown);
  }

  /** Puts one of the lesson's programs on the bench. */
  async run(place: string, action: "run" | "check"): Promise<Report> {
    const { saver, api } = this.draft();
    this.place = place;
    await saver.flush();
    if (action === "check") {
      const { mistakes } = await get<{ mistakes: unknown[] }>(`${api}/reading?seed=${this.seed}`);
      if (mistakes.length > 0) throw new Error("Nothing can be graded until the mistakes below are mended.");
    }
    this.show("bench");
    // A bench grades by the lesson as it was when the bench was opened.
    if (!this.frame || (action === "check" && this.frame.revision !== saver.revision)) this.openFrame();
    return this.submit(action);
  }

  /** Darkens those segments in the picture of the wiring, or all of them. */
  light(names: string[] | undefined): void {
    this.lit = names;
    this.glass?.show(
      this.draft().shown?.board.segments.map(({ name }) => (!names || names.includes(name) ? 1 : 0.12)) ?? [],
    );
  }

  private async submit(action: "run" | "check"): Promise<Report> {
    const query = new URLSearchParams({ place: this.place, seed: String(this.seed) });
    const { files, answers } = await get<{ files: ProgramFile[]; answers: Answers }>(
      `${this.draft().api}/program?${query}`,
    );
    const bench = await this.frame?.window;
    if (!bench?.submit) throw new Error("The bench could not be opened.");
    return bench.submit(action, files, answers);
  }

  private boardKey(): string {
    const draft = this.draft();
    return JSON.stringify([
      this.seed,
      draft.shown?.board,
      draft.folder.text(boardFile(draft).path),
      draft.manifest.text(["board"]),
    ]);
  }

  private openFrame(): void {
    const { id, saver } = this.draft();
    const element = html("iframe", { title: "Bench", src: `/studio/drafts/${id}/bench?seed=${this.seed}` });
    const window = new Promise<BenchWindow | null>((resolve) =>
      element.addEventListener("load", () => resolve(element.contentWindow)),
    );
    this.frame = { window, board: this.boardKey(), revision: saver.revision };
    part("bench-view").replaceChildren(element);
  }

  private isStale(view: View, data: unknown): boolean {
    if (view !== this.view) return false;
    const key = JSON.stringify(data);
    const stale = this.drawn.get(view) !== key;
    this.drawn.set(view, key);
    return stale;
  }

  private drawWiring({ board }: Shown): void {
    this.glass = viewGlass(board, "large");
    this.light(this.lit);
    part("wired-glass").replaceChildren(this.glass.element);
    const { element, rows } = drawSchematic(board);
    for (const { target, parts } of rows.flat()) {
      target.remove();
      for (const each of parts) each.show?.(board.knobs.map(({ value }) => value));
    }
    element.setAttribute("role", "img");
    element.setAttribute("aria-label", "Schematic");
    part("sheet").replaceChildren(element);
  }
}

/** The server has made the lesson's HTML safe. */
function drawPage({ html: text, hints, prediction }: Shown): void {
  const safe = <T extends HTMLElement>(element: T, markup: string) => Object.assign(element, { innerHTML: markup });
  const page = safe(part("page-view"), text);
  if (prediction) {
    const { question, options, answer, explanationHtml } = prediction;
    const list = html(
      "ul",
      {},
      ...options.map((option, index) => html("li", {}, option, index === answer ? html("b", {}, " (right)") : "")),
    );
    const box = html(
      "div",
      { class: "ask" },
      html("p", { class: "kind" }, "Predict"),
      html("p", {}, question),
      list,
      safe(html("div"), explanationHtml),
    );
    page.querySelector("[data-prediction]")?.replaceWith(box);
  }
  if (hints.length > 0)
    page.append(html("h2", {}, "Hints"), html("ol", { id: "hints" }, ...hints.map((hint) => safe(html("li"), hint))));
  tidyText(page);
}
