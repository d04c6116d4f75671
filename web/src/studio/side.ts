import type { Report } from "../bench/api";
import { type GlassView, viewGlass } from "../glass/view";
import { tidyText } from "../lesson/text";
import { html, part, setText } from "../page/dom";
import { get, messageOf } from "../page/request";
import { startTabs } from "../page/tabs";
import { drawSchematic } from "../schematic/drawing";
import { BenchFrame } from "./bench-frame";
import { boardFile } from "./board-tab";
import type { Draft, Shown } from "./draft";
import { places } from "./programs";

const VIEWS = ["page", "bench", "wiring"] as const;
export type View = (typeof VIEWS)[number];

/** What lies beside the forms: the lesson's page, a live bench, or the wiring. */
export class Side {
  private view: View = "page";
  private frame: BenchFrame | undefined;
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
      this.frame?.close();
      this.frame = undefined;
    } else if (reading?.lesson && this.frame?.board !== this.boardKey()) {
      this.runUnasked();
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
    const { frame } = this;
    const fits = frame && (action === "run" || frame.revision === saver.revision);
    const report = await (fits ? frame : this.openFrame()).submit(place, action);
    this.tell("");
    if (report) return report;
    if (this.view !== "bench") throw new Error("The bench was closed first.");
    return this.run(place, action);
  }

  /** Darkens those segments in the picture of the wiring, or all of them. */
  light(names: string[] | undefined): void {
    this.lit = names;
    this.glass?.show(
      this.draft().shown?.board.segments.map(({ name }) => (!names || names.includes(name) ? 1 : 0.12)) ?? [],
    );
  }

  /** Shows the program that was last asked for, with nobody waiting for the outcome. */
  private async runUnasked(): Promise<void> {
    const place = places(this.draft().folder).includes(this.place) ? this.place : "solution";
    const problem = await this.openFrame()
      .submit(place, "run")
      .then(
        (report) =>
          report && report.status !== "ok" ? `${place} does not compile. Run it under Programs to see why.` : "",
        messageOf,
      );
    this.tell(problem);
  }

  private tell(problem: string): void {
    setText(part("bench-problem"), problem);
    part("bench-problem").hidden = !problem;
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

  private openFrame(): BenchFrame {
    this.frame?.close();
    this.frame = new BenchFrame(this.draft(), this.seed, this.boardKey());
    part("bench-view").append(this.frame.element);
    return this.frame;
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
    element.style.minWidth = "0";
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
