import type { ApiError } from "../page/request";
import { Socket } from "../page/socket";
import type { News, Op } from "./messages";
import type { Replica } from "./replica";

const RETRY_MS = 1000;

export interface LinkParty {
  /** The replica has changed, and what it sends next leaves only if this gives true. */
  keep(): boolean;
  /** After the replica has heard it, with the steps that were on their way. */
  heard(news: News, sent: Op[]): void;
  disconnected(refusal: ApiError | undefined): void;
}

/** Keeps a replica in step with the server. */
export class Link {
  /** Why the server does not have this page's changes, other than that they are on their way. */
  trouble = "";
  online = false;
  private readonly socket: Socket;
  private retry: number | undefined;

  /** `objection` says why the server would refuse the files as they are, or nothing. */
  constructor(
    path: string,
    private readonly replica: Replica,
    private readonly party: LinkParty,
    private readonly objection: () => string = () => "",
  ) {
    this.socket = new Socket({
      path: () => path,
      connected: () => this.socket.send(replica.hello()),
      heard: (data) => this.hear(JSON.parse(data as string)),
      disconnected: (refusal) => {
        this.online = false;
        this.trouble = refusal?.message ?? "There is no connection to the server.";
        clearTimeout(this.retry);
        party.disconnected(refusal);
      },
    });
    this.socket.open();
  }

  /** Sends what the replica has to say, once it is safe in the browser too. */
  flush(): void {
    const ready = this.online && !this.replica.flight;
    if (ready) this.trouble = this.objection();
    const push = ready && !this.trouble ? this.replica.push() : undefined;
    if (this.party.keep() && push) this.socket.send(push);
  }

  send(message: object): void {
    if (this.online) this.socket.send(message);
  }

  close(): void {
    this.online = false;
    clearTimeout(this.retry);
    this.socket.close();
  }

  private hear(news: News): void {
    const { replica } = this;
    const sent = replica.flight?.ops ?? [];
    if (news.type === "welcome") {
      replica.welcomed(news);
      this.online = true;
    } else if (news.type === "edit") replica.edited(news.revision, news.ops);
    else if (news.type === "ack") replica.acknowledged(news.revision);
    else if (news.type === "stale" || news.type === "refused") replica.rejected(news.type === "stale");

    if (news.type === "unsaved") this.retry = setTimeout(() => replica.flight && this.send(replica.flight), RETRY_MS);
    if (news.type === "unsaved" || news.type === "refused") this.trouble = news.text;
    else if (news.type !== "cursor") this.flush();
    // A hello or a push that was not understood gets no other answer.
    if (news.type === "problem" && (!this.online || replica.flight)) this.startAgain(news.text);
    this.party.heard(news, sent);
  }

  private startAgain(why: string): void {
    this.close();
    this.trouble = why;
    this.retry = setTimeout(() => this.socket.open(), 5 * RETRY_MS);
  }
}
