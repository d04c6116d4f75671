import { ApiError } from "./request";

/** A close code of this and more is a refusal: take this away for its HTTP status. */
const REFUSED = 4000;
const SILENCE_MS = 8000;
const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 4000;

export interface Party {
  /** Asked anew for each connection. */
  path(): string | Promise<string>;
  /** The server's first word shows that a connection is good. This is called just before it is heard. */
  connected(): void;
  heard(data: string | ArrayBuffer): void;
  /** With the server's refusal, if it gave one. Another try follows, unless `close` is called. */
  disconnected(refusal: ApiError | undefined): void;
}

/** A WebSocket that reconnects. A server that has nothing to say sends an empty message every few seconds. */
export class Socket {
  private socket: WebSocket | undefined;
  private timer: number | undefined;
  private retryMs = FIRST_RETRY_MS;
  private attempt = 0;

  constructor(private readonly party: Party) {}

  get connected(): boolean {
    return this.socket?.readyState === WebSocket.OPEN;
  }

  /** Whether there was a connection to send it on. */
  send(message: object): boolean {
    if (this.connected) this.socket?.send(JSON.stringify(message));
    return this.connected;
  }

  async open(): Promise<void> {
    this.close();
    const attempt = this.attempt;
    try {
      const path = await this.party.path();
      if (attempt === this.attempt) this.listen(path);
    } catch (error) {
      if (attempt === this.attempt) this.retry(error instanceof ApiError && error.status ? error : undefined);
    }
  }

  close(): void {
    this.attempt++;
    clearTimeout(this.timer);
    if (!this.socket) return;
    this.socket.onmessage = null;
    this.socket.onclose = null;
    this.socket.close();
    this.socket = undefined;
  }

  private listen(path: string): void {
    const socket = new WebSocket(location.origin.replace(/^http/, "ws") + path);
    let greeted = false;
    this.socket = socket;
    socket.binaryType = "arraybuffer";
    socket.onmessage = ({ data }) => {
      this.expectMore();
      if (!greeted) {
        greeted = true;
        this.retryMs = FIRST_RETRY_MS;
        this.party.connected();
      }
      if (data !== "") this.party.heard(data);
    };
    socket.onclose = ({ code, reason }) =>
      this.retry(code > REFUSED ? new ApiError(code - REFUSED, reason) : undefined);
    this.expectMore();
  }

  /** A network that vanishes closes nothing, so silence is the only sign of it. */
  private expectMore(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.retry(), SILENCE_MS);
  }

  private retry(refusal?: ApiError): void {
    this.close();
    // At random, so that a whole class does not come back in the same instant.
    this.timer = setTimeout(() => this.open(), this.retryMs * (0.5 + Math.random() / 2));
    this.retryMs = Math.min(2 * this.retryMs, LAST_RETRY_MS);
    this.party.disconnected(refusal);
  }
}
