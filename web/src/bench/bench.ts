import { ApiError, post } from "../page/request";
import { isString, Stored } from "../page/storage";
import { type Answers, checkSize, type ProgramFile, type Report } from "./api";
import type { Setup } from "./setup";

/** This tab's bench on the server. One that the server has lost is replaced, and given the last program again. */
export class Bench {
  private readonly stored: Stored<string>;
  private current: Promise<string> | undefined;
  private running: ProgramFile[] | undefined;

  constructor(private readonly setup: Setup) {
    // A reload keeps its bench, and so its stains.
    this.stored = new Stored(`bench:${location.pathname}:${setup.seed}`, isString, () => sessionStorage);
    const id = this.stored.read();
    if (id) this.current = Promise.resolve(id);
  }

  id(): Promise<string> {
    this.current ??= this.open().catch((error) => {
      this.current = undefined;
      throw error;
    });
    return this.current;
  }

  /** Both the stream and a request may find out, and only the first of them may open another. */
  async lost(id: string): Promise<void> {
    const current = this.current;
    if ((await current?.catch(() => undefined)) === id && this.current === current) this.current = undefined;
  }

  async submit(action: "run" | "check" | "hex", files: ProgramFile[], answers: Answers): Promise<Report> {
    checkSize(
      files.reduce((sum, { base64 }) => sum + (3 * base64.length) / 4, 0),
      this.setup.limits,
    );
    const send = (id: string) => post<Report>(`/api/benches/${id}/${action}`, { files, answers });
    const id = await this.id();
    const report = await send(id).catch(async (error) => {
      if (!(error instanceof ApiError && error.status === 404)) throw error;
      await this.lost(id);
      return send(await this.id());
    });
    if (action !== "hex" && report.status === "ok") this.running = files;
    return report;
  }

  poweredOff(): void {
    this.running = undefined;
  }

  private async open(): Promise<string> {
    const { lesson, seed, board } = this.setup;
    const path = lesson === null ? `boards/${board.name}/benches` : `lessons/${lesson}/benches?seed=${seed}`;
    const { id } = await post<{ id: string }>(`/api/${path}`, {});
    this.stored.write(id);
    // Should this fail, the new bench is still good: it shows as off, and Run starts it.
    if (this.running) await post(`/api/benches/${id}/run`, { files: this.running }).catch(() => undefined);
    return id;
  }
}
