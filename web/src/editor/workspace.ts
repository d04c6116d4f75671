import type { ChangeSet } from "@codemirror/state";
import type { TextFile } from "../bench/setup";

/** A change to the set of files, with the files as they are on its other side. */
interface Turn {
  what: string;
  undone: boolean;
  files: TextFile[];
}

export interface Saved {
  files: TextFile[];
  active: string;
  turn?: Turn;
}

/** A change to a file's text that the editor has not made itself. Undo skips it, unless it is this person's own. */
export interface Patch {
  file: string;
  changes: ChangeSet;
  own: boolean;
}

const areFiles = (files: unknown): boolean =>
  Array.isArray(files) &&
  files.length > 0 &&
  files.every((file) => typeof file?.name === "string" && typeof file.text === "string");

export function isSaved(value: unknown): value is Saved {
  const saved = value as Saved | null;
  return areFiles(saved?.files) && (saved?.turn === undefined || areFiles(saved.turn?.files));
}

/** Windows and macOS take names that differ only in case for one name, and so would a downloaded program. */
export const sameName = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

export const isHeader = (name: string) => /\.h(pp)?$/i.test(name);

export const firstToShow = (files: TextFile[]) => files.find(({ name }) => !isHeader(name))?.name ?? "";

/** The files of the program. Undo swaps them with the earlier set, so that neither set is ever lost by it. */
export class Workspace {
  private readonly listeners: (() => void)[] = [];
  private readonly patchListeners: ((patch: Patch) => void)[] = [];

  constructor(private state: Saved) {}

  get saved(): Saved {
    return this.state;
  }

  get files(): TextFile[] {
    return this.state.files;
  }

  get active(): TextFile {
    return this.files.find(({ name }) => name === this.state.active) ?? this.files[0] ?? { name: "", text: "" };
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  onPatch(listener: (patch: Patch) => void): void {
    this.patchListeners.push(listener);
  }

  /** Comes before the change that it is part of. */
  patch(patch: Patch): void {
    for (const listener of this.patchListeners) listener(patch);
  }

  open(name: string): void {
    this.change({ active: name });
  }

  edit(text: string, _changes?: ChangeSet): void {
    this.change({ files: this.files.map((file) => (file === this.active ? { ...file, text } : file)) });
  }

  create(name: string): void {
    this.change({ files: [...this.files, { name, text: "" }], active: name });
  }

  rename(name: string): void {
    this.change({ files: this.files.map((file) => (file === this.active ? { ...file, name } : file)), active: name });
  }

  /** The description completes "Undo …". */
  replace(what: string, files: TextFile[], active = this.state.active): void {
    // A second press of "reset" must not push the learner's work out of reach.
    if (JSON.stringify(files) === JSON.stringify(this.files)) this.open(active);
    else this.change({ files, active, turn: { what, undone: false, files: this.files } });
  }

  /** Undoes the last replacement, or redoes it if it is undone. */
  turnBack(): void {
    const { turn, files } = this.state;
    if (turn) this.change({ files: turn.files, turn: { what: turn.what, undone: !turn.undone, files } });
  }

  /** Takes over what another tab of the browser has saved. */
  adopt({ files, turn }: Saved): void {
    this.change({ files, turn });
  }

  /** What is wrong with a name for a file, or nothing. */
  nameProblem(name: string, renamed?: TextFile): string {
    if (/[/\\]/.test(name)) return "A name has no folder in it: the files of a program see each other by bare name.";
    if (!/.\.[^.]+$/.test(name)) return "End the name with its kind, such as .c, .h, .cpp, .S or .ino.";
    const twin = this.files.find((file) => file !== renamed && sameName(file.name, name));
    return twin ? `There is already a file called ${twin.name}.` : "";
  }

  protected change(change: Partial<Saved>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }
}
