import type { ChangeSet } from "@codemirror/state";
import type { TextFile } from "../bench/setup";
import { firstToShow, sameName, Workspace } from "../editor/workspace";
import type { Replica } from "./replica";

/** A workspace whose files are a replica's. Whatever replaces or removes files first has them kept as a version. */
export class SharedWorkspace extends Workspace {
  /** What the last replacement had left, by which an undo knows the files that it did not touch. */
  private left: TextFile[] = [];

  constructor(
    private readonly replica: Replica,
    private readonly flush: () => void,
    private readonly mostKept: number,
  ) {
    super({ files: replica.texts, active: firstToShow(replica.texts) });
  }

  /** Shows the replica as it is now. The open file stays open under a new name. */
  refresh(active = this.replica.files.find(this.active.id)?.name): void {
    const files = this.replica.texts;
    const same = (file: TextFile, old?: TextFile) =>
      file.id === old?.id && file.name === old?.name && file.text === old.text;
    if (files.length === this.files.length && files.every((file, index) => same(file, this.files[index]))) return;
    this.change({ files, active: active ?? "" });
  }

  override edit(_text: string, changes: ChangeSet): void {
    this.replica.files.find(this.active.id)?.edit(changes);
    this.publish();
  }

  override create(name: string): void {
    this.replica.files.create(name);
    this.publish(name);
  }

  override rename(name: string): void {
    const file = this.replica.files.find(this.active.id);
    if (file) file.name = name;
    this.publish(name);
  }

  override replace(what: string, files: TextFile[], active = this.active.name): void {
    const before = this.files;
    this.become(`Before ${what}`, files);
    const changed = JSON.stringify(this.replica.texts) !== JSON.stringify(before);
    this.change({
      files: this.replica.texts,
      active,
      ...(changed && { turn: { what, undone: false, files: before } }),
    });
    this.flush();
  }

  override turnBack(): void {
    const { turn, files } = this.saved;
    if (!turn) return;
    this.become(`Before ${turn.undone ? "redoing" : "undoing"} ${turn.what}`, this.takenBack(turn.files));
    this.change({ files: this.replica.texts, turn: { what: turn.what, undone: !turn.undone, files } });
    this.flush();
  }

  /** An undo leaves alone the files that the replacement did not touch, and those made since. */
  private takenBack(earlier: TextFile[]): TextFile[] {
    const untouched = (file: TextFile) => this.left.some(({ id, text }) => id === file.id && text === file.text);
    const now = (file: TextFile) => this.files.filter(({ id }) => id === file.id);
    const back = earlier.flatMap((file) => (untouched(file) ? now(file) : [file]));
    const since = this.files.filter(({ id }) => !this.left.some((file) => file.id === id));
    const all = [...back, ...since];
    return all.filter((file, index) => all.findIndex(({ name }) => sameName(name, file.name)) === index);
  }

  private become(note: string, files: TextFile[]): void {
    const { replica } = this;
    if (files.length === 0) return;
    // What is too large to be saved could not be kept either. The menu's Undo still has it.
    if (this.files.reduce((sum, { text }) => sum + text.length, 0) <= this.mostKept) replica.keepVersion(note);
    const old = replica.files.visible;
    for (const file of old) file.deleted = true;
    for (const { name, text } of files) {
      const file = old.find((each) => each.deleted && sameName(each.name, name)) ?? replica.files.create(name);
      file.deleted = false;
      file.name = name;
      this.patch({ file: file.id, changes: file.replace(text), own: true });
    }
    this.left = replica.texts;
  }

  private publish(active?: string): void {
    this.refresh(active);
    this.flush();
  }
}
