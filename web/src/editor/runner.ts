import { type Answers, type ProgramFile, type Report, sourceFile } from "../bench/api";
import type { Action, Chip } from "../bench/bench";
import type { Board, TextFile } from "../bench/setup";
import { download, onClick, part, setText } from "../page/dom";
import { messageOf } from "../page/request";
import { count } from "../page/units";
import type { Messages } from "./messages";
import { isHeader, type Workspace } from "./workspace";

const BUSY = { run: "Compiling…", check: "Checking…", hex: "Compiling…" };

export interface RunListener {
  started?(action: Action): void;
  /** The report is missing where the server gave none. */
  finished(action: Action, report: Report | undefined): void;
}

/** Sends the program off and shows what became of it. One request is under way at a time, and the last wish waits. */
export class Runner {
  private image: ProgramFile | undefined;
  private busy = false;
  private waiting: Action | undefined;
  private sent = "";
  private outcome = "";
  private readonly listeners: RunListener[] = [];

  constructor(
    private readonly workspace: Workspace,
    private readonly bench: Chip,
    private readonly messages: Messages,
    private readonly board: Board,
    private readonly answers: () => Answers,
  ) {
    onClick("run", () => this.start("run"));
    onClick("download-hex", () => this.start("hex"));
    onClick("leave-image", () => this.useImage(undefined));
    workspace.onChange(() => this.showState());
  }

  /** Changes whenever what Run would send does. */
  get program(): string {
    return this.image ? JSON.stringify(this.image) : fingerprint(this.workspace.files);
  }

  get isBusy(): boolean {
    return this.busy;
  }

  listen(listener: RunListener): void {
    this.listeners.push(listener);
  }

  /** Shows what became of a run that this page did not ask for. */
  showRun(report: Report, by: string, files: TextFile[]): void {
    this.sent = fingerprint(files);
    this.showReport(report);
    if (by) this.outcome = `${by} ran it. ${this.outcome}`;
    this.showState();
  }

  /** Runs an ELF or HEX file in place of the sources, or the sources again. */
  useImage(image: ProgramFile | undefined): void {
    this.setImage(image);
    this.start("run");
  }

  dropImage(): void {
    this.setImage(undefined);
  }

  /** Says why nothing has been run yet, until something is, or the program is edited. */
  invite(words: string): void {
    this.sent = this.program;
    this.outcome = words;
    this.showState();
  }

  async start(action: Action): Promise<void> {
    if (this.busy) {
      this.waiting = action;
      return;
    }
    this.busy = true;
    setText(part("build-state"), BUSY[action]);
    for (const listener of this.listeners) listener.started?.(action);
    const report = await this.submit(action);
    for (const listener of this.listeners) listener.finished(action, report);
    this.busy = false;
    this.showState();
    const next = this.waiting;
    this.waiting = undefined;
    if (next) this.start(next);
  }

  private async submit(action: Action): Promise<Report | undefined> {
    const { image, program } = this;
    const files = image ? [image] : this.workspace.files.map(sourceFile);
    try {
      const report = await this.bench.submit(action, files, this.answers());
      if (action !== "hex" || report.status !== "ok") this.sent = program;
      this.showReport(report);
      if (report.hex) download(`${this.stem(files)}.hex`, report.hex);
      return report;
    } catch (error) {
      const message = messageOf(error);
      this.sent = program;
      this.showReport({
        status: "refused",
        diagnostics: [{ file: "", line: 0, column: 0, severity: "error", message }],
      });
      return undefined;
    }
  }

  private showReport({ status, diagnostics, flashBytes, ramBytes }: Report): void {
    const tally = (severity: string) => diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
    this.messages.showDiagnostics(diagnostics);
    this.outcome = {
      ok: tally("warning") > 0 ? `Built, with ${count(tally("warning"), "warning")}` : "Built",
      "compile-error": `${count(tally("error"), "error")}, so nothing was loaded`,
      refused: "Nothing was loaded",
    }[status];
    gauge("flash", flashBytes, this.board.flashBytes);
    gauge("ram", ramBytes, this.board.ramBytes);
  }

  private showState(): void {
    if (!this.busy)
      setText(part("build-state"), this.program === this.sent ? this.outcome : "Edited: Ctrl+Enter runs it");
  }

  private setImage(image: ProgramFile | undefined): void {
    this.image = image;
    part("image").hidden = !image;
    setText(part("image-name"), image?.name ?? "");
  }

  private stem(files: ProgramFile[]): string {
    const main = files.find(({ name }) => !isHeader(name));
    return main?.name.replace(/\.[^.]*$/, "") ?? this.board.name;
  }
}

const fingerprint = (files: TextFile[]) => JSON.stringify(files.map(({ name, text }) => [name, text]));

function gauge(id: string, bytes: number | undefined, capacityBytes: number): void {
  part<HTMLMeterElement>(`${id}-gauge`).value = (bytes ?? 0) / capacityBytes;
  setText(part(`${id}-use`), `${bytes ?? "–"} / ${capacityBytes} B`);
}
