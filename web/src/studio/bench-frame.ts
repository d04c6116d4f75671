import type { Answers, ProgramFile, Report } from "../bench/api";
import { html } from "../page/dom";
import { get } from "../page/request";
import type { Draft } from "./draft";

/** What the bench's page offers to the editor that has it in a frame. */
export interface BenchWindow extends Window {
  submit?(action: "run" | "check", files: ProgramFile[], answers: Answers): Promise<Report>;
}

/** A bench for the draft as it was at one revision. It has a page of its own, since a bench's parts are built for one board. */
export class BenchFrame {
  readonly element: HTMLIFrameElement;
  readonly revision: number;
  private queue: Promise<unknown>;
  private leave = () => {};
  // What a page has under way never settles once the page is gone.
  private readonly gone = new Promise<undefined>((resolve) => {
    this.leave = () => resolve(undefined);
  });

  constructor(
    private readonly draft: Draft,
    private readonly seed: number,
    /** Changes whenever the board does. */
    readonly board: string,
  ) {
    this.revision = draft.saver.revision;
    this.element = html("iframe", { title: "Bench", src: `/studio/drafts/${draft.id}/bench?seed=${seed}` });
    this.queue = new Promise((resolve) => this.element.addEventListener("load", resolve));
  }

  /** Programs reach the bench in the order in which they are sent. There is no report if it is closed first. */
  submit(place: string, action: "run" | "check"): Promise<Report | undefined> {
    const turn = this.queue.then(async () => {
      const query = new URLSearchParams({ place, seed: String(this.seed) });
      const { files, answers } = await get<{ files: ProgramFile[]; answers: Answers }>(
        `${this.draft.api}/program?${query}`,
      );
      const page: BenchWindow | null = this.element.contentWindow;
      if (!page?.submit) throw new Error("The bench could not be opened.");
      return page.submit(action, files, answers);
    });
    this.queue = turn.catch(() => undefined);
    return Promise.race([turn, this.gone]);
  }

  close(): void {
    this.element.remove();
    this.leave();
  }
}
