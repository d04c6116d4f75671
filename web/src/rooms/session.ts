import { part, setText } from "../page/dom";
import type { ApiError } from "../page/request";
import { toast } from "../page/toast";
import { Cursors } from "./cursors";
import { Link } from "./link";
import type { News, Op, Sharing } from "./messages";
import { Replica } from "./replica";
import { SharedWorkspace } from "./shared-workspace";
import { recoverUnsent, Unsent } from "./unsent";

/** A page that is saving for longer says that it has not. */
const SLOW_MS = 5000;
const WORDS = { saved: "Saved", saving: "Saving…", unsaved: "Not saved" };

export interface Host {
  /** The first news has come, and with it the files. */
  ready(workspace: SharedWorkspace): void;
  heard(news: News): void;
  disconnected(refusal: ApiError | undefined): void;
}

/** This page's part in a shared document: its replica, its connection, and the word on whether all is saved. */
export class Session {
  readonly replica = new Replica({
    patched: (file, changes) => this.workspace?.patch({ file, changes, own: false }),
    settled: toast,
  });
  readonly cursors = new Cursors(this.replica, (message) => this.link.send(message));
  private workspace: SharedWorkspace | undefined;
  private readonly link: Link;
  private readonly unsent: Unsent;
  private slowTimer: number | undefined;
  private slow = false;

  constructor(
    private readonly sharing: Sharing,
    query: string,
    private readonly host: Host,
  ) {
    const { api, seat } = sharing;
    const owner = seat?.person.id ?? api;
    const socket = `${api}/edits${query}`;
    const fallback = seat && !seat.teacher ? `${api.replace(/\/teams\/[^/]+/, "")}/brought` : undefined;
    this.unsent = new Unsent(owner, { socket, fallback }, this.replica);
    const party = {
      keep: () => this.keep(),
      heard: (news: News, sent: Op[]) => this.hear(news, sent),
      disconnected: (refusal: ApiError | undefined) => {
        this.showState();
        host.disconnected(refusal);
      },
    };
    this.link = new Link(socket, this.replica, party, () => this.objection());
    recoverUnsent(owner, toast);
    addEventListener("beforeunload", (event) => this.unsent.safe || event.preventDefault());
    // A page that comes back from the browser's cache has handed its edits on.
    addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
  }

  /** Whether leaving the page would lose nothing. */
  get mayLeave(): boolean {
    return this.unsent.safe;
  }

  flush(): void {
    this.link.flush();
    this.showState();
  }

  private keep(): boolean {
    if (this.unsent.keep()) return true;
    this.link.close();
    location.reload();
    return false;
  }

  private hear(news: News, sent: Op[]): void {
    if (news.type === "ack") this.resetSlow();
    if (news.type === "problem") toast(news.text);
    if (this.workspace) this.workspace.refresh();
    else if (news.type === "welcome") {
      this.workspace = new SharedWorkspace(this.replica, () => this.flush(), this.sharing.mostCharacters);
      this.host.ready(this.workspace);
    }
    this.cursors.hear(news, sent);
    this.host.heard(news);
    this.showState();
  }

  private objection(): string {
    const most = this.sharing.mostCharacters;
    const characters = this.replica.files.visible.reduce((sum, { doc }) => sum + doc.length, 0);
    if (characters <= most) return "";
    const [has, holds] = [characters, most].map((count) => count.toLocaleString("en"));
    return `The files have ${has} characters, and a shared bench holds ${holds}. Shorten them.`;
  }

  private showState(): void {
    const { isSaved } = this.replica;
    const why = this.link.trouble || (this.slow ? "The server is slow to answer." : "");
    const state = isSaved ? "saved" : why ? "unsaved" : "saving";
    if (isSaved) this.resetSlow();
    else {
      this.slowTimer ??= setTimeout(() => {
        this.slow = true;
        this.showState();
      }, SLOW_MS);
    }
    const label = part("sync-state");
    label.hidden = !this.workspace;
    label.className = state;
    setText(label, WORDS[state]);
    part("unsaved").hidden = state !== "unsaved";
    const safety = this.unsent.safe
      ? "Your edits are kept in this browser, and are sent as soon as they can be."
      : "This browser cannot store your edits either, so keep the page open.";
    if (state === "unsaved") setText(part("unsaved-why"), `${why} ${safety}`);
  }

  private resetSlow(): void {
    clearTimeout(this.slowTimer);
    this.slowTimer = undefined;
    this.slow = false;
  }
}
