// Check, on a team's bench: handing in, waiting for the grade, and showing it to the whole team.
import type { Answers, ProgramFile, Report } from "../bench/api";
import type { TextFile } from "../bench/setup";
import { Checks, type Witness } from "../lesson/checks";
import { answers } from "../lesson/questions";
import { part } from "../page/dom";
import { ApiError, get, post } from "../page/request";
import { toastError } from "../page/toast";
import { classPath, type Sheet, type Submission, type Work } from "./api";
import { isPassing, pause, Sender } from "./sender";
import { Strip } from "./strip";
import { hiddenWords, untilChange } from "./words";

const RETRY_MS = 2000;

export interface TeamBench {
  classId: string;
  teamId: string;
  lesson: string;
  slot: HTMLElement;
  workspace: { readonly files: TextFile[]; onChange(listener: () => void): void };
  witness: Witness;
  /** The bench is no longer open to the caller, as when its opening has been put off. */
  forbidden(): void;
}

export class Marking {
  private readonly path: string;
  private readonly checks: Checks;
  private readonly sender: Sender;
  private readonly strip: Strip;
  /** Counts the times that the page has started afresh, so that the answers to earlier requests are dropped. */
  private round = 0;
  private timer: number | undefined;
  private sending = false;
  private sent = { id: "", work: "" };
  private shown = { id: "", as: "" };
  private awaited: { id: string; answer: Promise<Submission> } | undefined;

  constructor(private readonly bench: TeamBench) {
    const { classId, teamId, lesson, slot, workspace, witness } = bench;
    this.path = `${classPath(classId)}/teams/${teamId}/lessons/${encodeURIComponent(lesson)}`;
    this.sender = new Sender(`${this.path}/submissions`);
    this.strip = new Strip(slot, classId, this.path);
    this.checks = new Checks({
      showEvidence: (check, evidence) =>
        post(`${this.path}/submissions/${this.shown.id}/evidence`).then(
          () => witness.showEvidence(check, evidence),
          toastError,
        ),
    });
    workspace.onChange(() => this.compare());
  }

  /** Resolves once the server has the work. The grade follows. */
  async submit(files: ProgramFile[], given: Answers): Promise<Report> {
    const work = this.work();
    this.sending = true;
    this.checks.started(work);
    try {
      const { id, report } = await this.sender.send(files, given, () =>
        this.checks.verdict("busy", "Not handed in yet: trying again…"),
      );
      if (id) {
        this.sent = { id, work };
        this.shown.as = "";
      } else {
        this.checks.finished(undefined);
      }
      return report;
    } catch (error) {
      this.checks.finished(undefined);
      throw error;
    } finally {
      this.sending = false;
      this.refresh();
    }
  }

  async refresh(): Promise<void> {
    const round = ++this.round;
    clearTimeout(this.timer);
    try {
      const sheet = await get<Sheet>(`${this.path}/marks`);
      if (round !== this.round) return;
      this.strip.show(sheet);
      if (sheet.teacher) part<HTMLButtonElement>("check").disabled = true;
      const changesInMs = sheet.assignment?.changesInMs;
      if (changesInMs !== undefined) this.timer = setTimeout(() => this.refresh(), untilChange(changesInMs));
      await this.showLatest(sheet, round);
    } catch (error) {
      if (error instanceof ApiError && error.status === 403) return this.bench.forbidden();
      await pause(RETRY_MS);
      if (isPassing(error) && round === this.round) this.refresh();
    }
  }

  compare(): void {
    this.checks.compareWith(this.work());
  }

  private async showLatest(sheet: Sheet, round: number): Promise<void> {
    const latest = sheet.submissions.find(({ teamId }) => teamId === this.bench.teamId);
    if (!latest || this.sending) return;
    const as = JSON.stringify([latest.id, latest.state, latest.score, latest.checksPassed]);
    if (this.shown.as === as) return;
    const path = `${classPath(this.bench.classId)}/submissions/${latest.id}`;
    if (latest.state === "waiting") {
      this.checks.started("");
      this.checks.verdict(
        "busy",
        latest.id === this.sent.id ? "Handed in: checking…" : `Handed in by ${latest.sender}: checking…`,
      );
      await this.settled(latest.id, path);
      if (round === this.round) this.refresh();
      return;
    }
    const submission = await get<Submission>(path);
    if (round !== this.round || this.sending) return;
    this.shown = { id: latest.id, as };
    this.checks.started(latest.id === this.sent.id ? this.sent.work : fingerprint(submission));
    this.checks.finished(submission.grade);
    this.compare();
    if (submission.state === "set-aside") this.checks.verdict("failed", "Could not be graded: no attempt was used");
    else if (!submission.grade && sheet.assignment)
      this.checks.verdict("", `Handed in. ${hiddenWords(sheet.assignment)}`);
  }

  /** One waiting request at a time, since a browser has only six connections to a server. */
  private settled(id: string, path: string): Promise<Submission> {
    if (this.awaited?.id === id) return this.awaited.answer;
    const answer = get<Submission>(`${path}?wait`).finally(() => {
      if (this.awaited?.id === id) this.awaited = undefined;
    });
    this.awaited = { id, answer };
    return answer;
  }

  private work(): string {
    return fingerprint({ files: this.bench.workspace.files, answers: answers() });
  }
}

function fingerprint({ files, answers }: { files: Omit<Work["files"][number], "bytes">[]; answers: Answers }): string {
  const given = Object.entries(answers).filter(([, answer]) => answer !== "");
  return JSON.stringify([files.map(({ name, text }) => [name, text]).sort(), given.sort()]);
}
