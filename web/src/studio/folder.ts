import { sourceFile } from "../bench/api";

/** The bytes are the file. One that is no text has none. */
export interface Content {
  base64: string;
  text: string | null;
}

export interface StoredFile extends Content {
  path: string;
}

export const contentOf = (text: string): Content => ({
  base64: sourceFile({ name: "", text }).base64,
  text,
});

/** A draft's files, as the server has them and as they are here. A file that is not edited keeps its very bytes. */
export class Folder {
  private stored = new Map<string, Content>();
  private files = new Map<string, Content>();
  private readonly listeners: (() => void)[] = [];

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  get paths(): string[] {
    return [...this.files.keys()].sort();
  }

  /** What lies directly in a folder, files and folders alike. */
  names(folder: string): string[] {
    const inside = this.paths.filter((path) => path.startsWith(`${folder}/`));
    return [...new Set(inside.map((path) => path.slice(folder.length + 1).replace(/\/.*/, "")))];
  }

  get(path: string): Content | undefined {
    return this.files.get(path);
  }

  text(path: string): string {
    return this.files.get(path)?.text ?? "";
  }

  write(path: string, text: string): void {
    if (this.files.get(path)?.text !== text) this.put(path, contentOf(text));
  }

  /** With no content, the file goes. */
  put(path: string, content: Content | undefined): void {
    if (content) this.files.set(path, content);
    else this.files.delete(path);
    for (const listener of this.listeners) listener();
  }

  /** Of a file, or of a folder with all that is in it. */
  copy(from: string, to: string): void {
    for (const path of this.within(from)) this.put(to + path.slice(from.length), this.get(path));
  }

  remove(place: string): void {
    for (const path of this.within(place)) this.put(path, undefined);
  }

  rename(from: string, to: string): void {
    if (from === to) return;
    this.copy(from, to);
    this.remove(from);
  }

  /** Refuses a path that the server would, so that no save is held up by it. */
  checkNew(path: string): void {
    const parts = path.split("/");
    if (parts.some((part) => /^\.*$|^\s|[\s~]$|[\\:*?"<>|\p{Cc}]/u.test(part)) || parts.length > 8 || path.length > 240)
      throw new Error(`“${path}” cannot be the name of a file. Use letters, digits, dashes and points.`);
    const wanted = `${path.toLowerCase()}/`;
    const twin = this.paths.find((other) => {
      const taken = `${other.toLowerCase()}/`;
      return taken.startsWith(wanted) || wanted.startsWith(taken);
    });
    if (twin) throw new Error(`There is already ${twin}.`);
  }

  /** What the server does not have yet. A file that is gone has no content. */
  get unsaved(): Map<string, Content | undefined> {
    const paths = [...new Set([...this.files.keys(), ...this.stored.keys()])];
    const differing = paths.filter((path) => this.files.get(path)?.base64 !== this.stored.get(path)?.base64);
    return new Map(differing.map((path) => [path, this.files.get(path)]));
  }

  markSaved(changes: Map<string, Content | undefined>): void {
    for (const [path, content] of changes) {
      if (content) this.stored.set(path, content);
      else this.stored.delete(path);
    }
  }

  /** Takes the server's files and keeps the edits made here. Gives the paths that were changed both here and there. */
  adopt(theirs: StoredFile[]): string[] {
    const mine = this.unsaved;
    const before = this.stored;
    this.stored = new Map(theirs.map(({ path, base64, text }) => [path, { base64, text }]));
    this.files = new Map(this.stored);
    const clashes: string[] = [];
    for (const [path, content] of mine) {
      const now = this.stored.get(path)?.base64;
      if (now !== before.get(path)?.base64 && now !== content?.base64) clashes.push(path);
      if (content) this.files.set(path, content);
      else this.files.delete(path);
    }
    return clashes;
  }

  /** Gives up the edits made here to a file. */
  revert(path: string): void {
    this.put(path, this.stored.get(path));
  }

  private within(place: string): string[] {
    return this.paths.filter((path) => path === place || path.startsWith(`${place}/`));
  }
}
