import { showDialog } from "../page/dialog";
import { button, html, part, setText } from "../page/dom";
import { ApiError, get, messageOf, put } from "../page/request";
import { Stored } from "../page/storage";
import type { Content, Folder, StoredFile } from "./folder";

const PAUSE_MS = 400;
const RETRY_MS = 3000;

interface Backup {
  revision: number;
  changes: [string, Content | null][];
}

const isBackup = (value: unknown): value is Backup => Array.isArray((value as Backup | null)?.changes);

export interface SaveListener {
  saved(): void;
  /** The files have changed other than by an edit on this page. */
  replaced(): void;
}

/** Sends each edit to the server after a short pause. A file that was also changed elsewhere is the author's to choose. */
export class Saver {
  revision = 0;
  private queue: Promise<unknown> = Promise.resolve();
  private timer: number | undefined;
  private readonly backup: Stored<Backup>;

  constructor(
    private readonly api: string,
    private readonly folder: Folder,
    private readonly listener: SaveListener,
  ) {
    this.backup = new Stored(`unsaved:${api}`, isBackup, () => sessionStorage);
    folder.onChange(() => {
      setText(part("save-state"), "Saving…");
      if (this.timer === undefined) this.later(PAUSE_MS);
    });
    addEventListener("focus", () => this.fetch().catch(() => undefined));
    addEventListener("pagehide", () => this.backUp());
    addEventListener("beforeunload", (event) => folder.unsaved.size > 0 && event.preventDefault());
  }

  /** Loads the draft, with whatever a reload of this tab caught unsaved. */
  async open(): Promise<void> {
    const backup = this.backup.read();
    await this.fetch();
    for (const [path, content] of backup?.changes ?? []) this.folder.put(path, content ?? undefined);
    if (backup && this.folder.unsaved.size > 0) {
      if (backup.revision !== this.revision) await this.choose([...this.folder.unsaved.keys()]);
      this.listener.replaced();
    }
    // The editor opens all the same, and says that it is not saved.
    await this.flush().catch(() => undefined);
  }

  /** Settles once the server has everything, and fails if it cannot be given it. */
  flush(): Promise<void> {
    return this.inTurn(async () => {
      try {
        while (this.folder.unsaved.size > 0) await this.send();
        setText(part("save-state"), "Saved");
        part("not-saved").hidden = true;
      } catch (error) {
        this.fail(error);
        throw error;
      } finally {
        this.backUp();
      }
    });
  }

  /** Takes in what has been changed elsewhere. */
  fetch(): Promise<void> {
    return this.inTurn(() => this.merge());
  }

  private async send(): Promise<void> {
    const changes = this.folder.unsaved;
    const written = Object.fromEntries([...changes].flatMap(([path, file]) => (file ? [[path, file.base64]] : [])));
    const removed = [...changes].flatMap(([path, file]) => (file ? [] : [path]));
    try {
      this.revision = (
        await put<{ revision: number }>(this.api, { revision: this.revision, written, removed })
      ).revision;
    } catch (error) {
      if (error instanceof ApiError && error.status === 409) return this.merge();
      throw error;
    }
    this.folder.markSaved(changes);
    this.listener.saved();
  }

  private async merge(): Promise<void> {
    const { revision, files } = await get<{ revision: number; files: StoredFile[] }>(
      `${this.api}?known=${this.revision}`,
    );
    if (revision === this.revision) return;
    const clashes = this.folder.adopt(files);
    if (clashes.length > 0) await this.choose(clashes);
    this.revision = revision;
    this.listener.replaced();
    this.listener.saved();
  }

  private async choose(paths: string[]): Promise<void> {
    const words = `${paths.join(", ")} ${paths.length === 1 ? "was" : "were"} changed in another tab or window, and here too. Whose should stay?`;
    let keepMine: boolean | undefined;
    while (keepMine === undefined) {
      keepMine = await new Promise((resolve) => {
        const choice = (label: string) => button({}, () => dialog.close(label), label);
        const choices = html("div", { class: "actions" }, choice("Take the other’s"), choice("Keep this tab’s"));
        const dialog = showDialog(
          "Changed in two places",
          html("div", { class: "form" }, html("p", {}, words), choices),
        );
        dialog.onclose = () => resolve(dialog.returnValue ? dialog.returnValue.startsWith("Keep") : undefined);
      });
    }
    if (!keepMine) for (const path of paths) this.folder.revert(path);
  }

  private fail(error: unknown): void {
    const refused = error instanceof ApiError && [400, 413].includes(error.status);
    const undo = () => {
      for (const path of this.folder.unsaved.keys()) this.folder.revert(path);
      this.listener.replaced();
    };
    setText(part("save-state"), "Not saved");
    part("not-saved").hidden = false;
    part("not-saved").replaceChildren(
      html("span", {}, html("b", {}, "Not saved. "), messageOf(error)),
      refused ? button({}, undo, "Undo what is not saved") : "",
    );
    if (!refused) this.later(RETRY_MS);
  }

  private backUp(): void {
    const changes = [...this.folder.unsaved].map(([path, file]): Backup["changes"][0] => [path, file ?? null]);
    this.backup.write({ revision: this.revision, changes });
  }

  private later(delayMs: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.flush().catch(() => undefined);
    }, delayMs);
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const turn = this.queue.then(work);
    this.queue = turn.catch(() => undefined);
    return turn;
  }
}
