// The WebSocket half of docs/protocol.md.
import type { DebugMessage } from "../debugger/messages";
import { ApiError } from "../page/request";
import type { ScopeSettings } from "../scope/settings";
import type { Bench } from "./bench";
import { type Frame, FrameDecoder, type SquareWave } from "./frame";

const BENCH_LOST = 4404;
const FRAMES_PER_ACK = 10;
const SILENCE_MS = 8000;
const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 4000;

export type Command =
  | ({ type: "scope" } & ScopeSettings)
  | { type: "evidence"; check: string }
  | { type: "serial"; text: string }
  | { type: "ack"; frames: number }
  | { type: "set"; setting: string; value: number }
  | { type: "pace"; share: number }
  | ({ type: "square-wave" } & SquareWave)
  | { type: "step" | "new-glass" | "power-off" | "vcd" };

export interface Reply {
  type: "vcd" | "problem";
  text: string;
}

export interface Listener {
  /** A bench is replaced when the server has lost the one before it. */
  connected(replaced: boolean): void;
  disconnected(why: string): void;
  frame(frame: Frame): void;
  reply(reply: Reply): void;
  debug(message: DebugMessage): void;
}

/** Stays connected to the bench while the page is visible. A hidden page lets go, so that its bench pauses. */
export class Stream {
  private socket: WebSocket | undefined;
  private timer: number | undefined;
  private retryMs = FIRST_RETRY_MS;
  private attempt = 0;
  private lastId: string | undefined;

  constructor(
    private readonly bench: Bench,
    private readonly listener: Listener,
  ) {
    document.addEventListener("visibilitychange", () => this.connect());
    this.connect();
  }

  get connected(): boolean {
    return this.socket?.readyState === WebSocket.OPEN;
  }

  /** Whether there was a connection to send it on. */
  send(command: Command): boolean {
    if (this.connected) this.socket?.send(JSON.stringify(command));
    return this.connected;
  }

  private async connect(): Promise<void> {
    this.letGo();
    if (document.hidden) return;
    const attempt = this.attempt;
    try {
      const id = await this.bench.id();
      if (attempt === this.attempt) this.listen(id);
    } catch (error) {
      if (attempt === this.attempt) this.retry(error instanceof ApiError && error.status ? error.message : undefined);
    }
  }

  private listen(id: string): void {
    const socket = new WebSocket(`${location.origin.replace(/^http/, "ws")}/api/benches/${id}/stream`);
    const decoder = new FrameDecoder();
    let frames = 0;
    this.socket = socket;
    socket.binaryType = "arraybuffer";
    socket.onmessage = ({ data }) => {
      this.expectMore();
      if (typeof data === "string") return this.hear(JSON.parse(data));
      if (frames++ === 0) {
        this.retryMs = FIRST_RETRY_MS;
        this.listener.connected(this.lastId !== undefined && this.lastId !== id);
        this.lastId = id;
      }
      if (frames % FRAMES_PER_ACK === 0) this.send({ type: "ack", frames });
      this.listener.frame(decoder.decode(data));
    };
    socket.onclose = ({ code, reason }) => {
      if (code === BENCH_LOST) this.bench.lost(id);
      this.retry(code > BENCH_LOST ? reason : undefined);
    };
    this.expectMore();
  }

  private hear(message: Reply | DebugMessage): void {
    if ("text" in message) this.listener.reply(message);
    else this.listener.debug(message);
  }

  /** A network that vanishes closes nothing, so silence is the only sign of it. */
  private expectMore(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.retry(), SILENCE_MS);
  }

  private retry(why = "Connection lost. Reconnecting…"): void {
    this.letGo();
    this.listener.disconnected(why);
    // At random, so that a whole class does not come back in the same instant.
    this.timer = setTimeout(() => this.connect(), this.retryMs * (0.5 + Math.random() / 2));
    this.retryMs = Math.min(2 * this.retryMs, LAST_RETRY_MS);
  }

  private letGo(): void {
    this.attempt++;
    clearTimeout(this.timer);
    if (!this.socket) return;
    this.socket.onmessage = null;
    this.socket.onclose = null;
    this.socket.close();
    this.socket = undefined;
  }
}
