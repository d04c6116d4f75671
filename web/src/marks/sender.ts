import type { Answers, ProgramFile, Report } from "../bench/api";
import { ApiError, post } from "../page/request";

export interface Receipt {
  /** Missing if the program was not built, and so not handed in. */
  id?: string;
  report: Report;
}

const PAUSES_MS = [500, 1000, 2000, 4000, 4000, 4000];
/** Two presses this close together are one wish. */
const SECOND_PRESS_MS = 3000;

export const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
/** Whether the same request may well work in a moment. */
export const isPassing = (error: unknown) => error instanceof ApiError && (error.status === 0 || error.status > 500);

/** Hands work in. Whatever may have arrived already goes with its first key, and so cannot cost a second attempt. */
export class Sender {
  private last = { work: "", key: "", answeredAt: 0 };

  constructor(private readonly path: string) {}

  async send(files: ProgramFile[], answers: Answers, retrying: () => void): Promise<Receipt> {
    const work = JSON.stringify([files, answers]);
    if (work !== this.last.work || performance.now() > this.last.answeredAt + SECOND_PRESS_MS) {
      this.last = { work, key: crypto.getRandomValues(new Uint32Array(4)).join("-"), answeredAt: Infinity };
    }
    for (let tries = 0; ; tries++) {
      try {
        const receipt = await post<Receipt>(`${this.path}?key=${this.last.key}`, { files, answers });
        this.last.answeredAt = performance.now();
        return receipt;
      } catch (error) {
        const ms = PAUSES_MS[tries];
        if (!isPassing(error) || ms === undefined) throw error;
        retrying();
        await pause(ms);
      }
    }
  }
}
