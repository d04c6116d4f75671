import { reloadUnlessLeaving } from "../page/leaving";
import type { ApiError } from "../page/request";
import { Socket } from "../page/socket";
import { toast } from "../page/toast";
import type { Messages } from "./messages";

interface Happenings extends Messages {
  frame: ArrayBuffer;
  /** With the server's refusal, if it gave one. */
  lost: ApiError | undefined;
}

const isFinal = (refusal: ApiError | undefined) => refusal?.status === 401 || refusal?.status === 403;

/** A page's one socket to what goes on in its class, and the server's clock. */
export class Channel {
  readonly api: string;
  readonly pages: string;
  me: Messages["hello"] | undefined;
  private readonly listeners = new Map<string, ((message: never) => void)[]>();
  private readonly socket: Socket;
  /** The server's time when the page's own steady clock began, which setting the computer's clock does not move. */
  private originMs = 0;

  constructor(readonly classId: string) {
    this.pages = `/classes/${classId}`;
    this.api = `/api${this.pages}`;
    this.on("hello", (hello) => {
      this.me = hello;
      this.originMs = Date.parse(hello.now) - performance.now();
    });
    this.on("problem", ({ text }) => toast(text));
    this.socket = new Socket({
      path: () => `${this.api}/live`,
      connected() {},
      heard: (data) => {
        if (typeof data !== "string") return this.tell("frame", data);
        const message = JSON.parse(data);
        this.tell(message.type, message);
      },
      disconnected: (refusal) => {
        if (isFinal(refusal)) this.socket.close();
        this.tell("lost", refusal);
      },
    });
    this.socket.open();
  }

  on<Type extends keyof Happenings>(type: Type, listener: (message: Happenings[Type]) => void): void {
    this.listeners.set(type, [...(this.listeners.get(type) ?? []), listener]);
  }

  /** For a page with no unsaved work. The server's answer to the page itself then says what to do. */
  reloadWhenShutOut(): void {
    this.on("lost", (refusal) => isFinal(refusal) && reloadUnlessLeaving());
  }

  send(message: object): void {
    this.socket.send(message);
  }

  /** Asks for the wall or the stage while it is wanted and the page can be seen. Call the result when that changes. */
  subscribe(type: "wall" | "stage", wanted: () => boolean): () => void {
    const ask = () => this.send({ type, shown: wanted() && !document.hidden });
    this.on("hello", ask);
    document.addEventListener("visibilitychange", ask);
    return ask;
  }

  /** By the server's clock; negative for a time that is still to come. */
  secondsSince(time: string): number {
    return (performance.now() + this.originMs - Date.parse(time)) / 1000;
  }

  benchPage(teamId: string, lessonId: string): string {
    return `${this.pages}/teams/${teamId}/lessons/${lessonId}`;
  }

  private tell(type: string, message: unknown): void {
    for (const listener of this.listeners.get(type) ?? []) listener(message as never);
  }
}
