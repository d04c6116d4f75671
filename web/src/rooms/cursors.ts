import { ChangeSet, type Extension, type Range } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
  WidgetType,
} from "@codemirror/view";
import { html } from "../page/dom";
import { throttled } from "../page/throttle";
import type { Cursor, News, Op, Presence } from "./messages";
import type { Replica } from "./replica";

const REPORT_MS = 120;
const RECENT_EDITS = 100;
const COLOURS = 6;

/** The same for a name on every page of the bench, and different for the first few names. */
export function colourOf(name: string, people: Presence[]): string {
  return `mate-${[...new Set(people.map((person) => person.name))].indexOf(name) % COLOURS}`;
}

class Caret extends WidgetType {
  constructor(
    private readonly name: string,
    private readonly colour: string,
    private readonly below: boolean,
    /** A new element at each move shows the name again. */
    private readonly moves: number,
  ) {
    super();
  }

  override eq(other: Caret): boolean {
    return (
      other.name === this.name &&
      other.colour === this.colour &&
      other.below === this.below &&
      other.moves === this.moves
    );
  }

  // The style sheet draws the name, so that it is neither copied nor read out as part of the source.
  toDOM(): HTMLElement {
    const kind = `mate-caret ${this.colour}${this.below ? " below" : ""}`;
    return html("span", { class: kind, "data-name": this.name, "aria-hidden": "true" });
  }
}

/** Where the others are. Positions travel and are kept in the server's text, and become this page's when drawn. */
export class Cursors {
  private readonly others = new Map<number, Cursor>();
  private readonly moves = new Map<number, number>();
  private people: Presence[] = [];
  private recent: { revision: number; file: string; changes: ChangeSet }[] = [];
  private shown: { view: EditorView; file: string } | undefined;
  /** Someone who has not been in the editor has no cursor to show. */
  private placed = false;
  private reported = "";
  private readonly report = throttled<void>(REPORT_MS, () => this.tell());

  constructor(
    private readonly replica: Replica,
    private readonly send: (message: object) => void,
  ) {}

  hear(news: News, sent: Op[]): void {
    if (news.type === "welcome") {
      this.others.clear();
      this.recent = [];
    } else if (news.type === "people") {
      this.people = news.people;
      for (const peer of this.others.keys())
        if (!news.people.some((one) => one.peer === peer)) this.others.delete(peer);
      // A newcomer has yet to learn where everyone is.
      this.reported = "";
      this.report();
    } else if (news.type === "ack") {
      this.advance(news.revision, sent);
      this.report();
    } else if (news.type === "edit") this.advance(news.revision, news.ops, news.peer);
    else if (news.type === "cursor") {
      const since = this.recent.filter(({ revision, file }) => revision > news.revision && file === news.file);
      this.others.set(news.peer, since.map(({ changes }) => changes).reduce<Cursor>(moved, news));
    } else return;
    if (news.type === "edit" || news.type === "cursor") this.moves.set(news.peer, (this.moves.get(news.peer) ?? 0) + 1);
    if (this.others.size > 0 || news.type !== "ack") this.shown?.view.dispatch({});
  }

  extension(file: string): Extension {
    return ViewPlugin.define(
      (view) => {
        this.shown = { view, file };
        queueMicrotask(() => this.report());
        const value = {
          marks: this.marks(file),
          update: (update: ViewUpdate) => {
            // The replica hears of this page's typing only after the editor does.
            value.marks = update.docChanged
              ? value.marks.map(update.changes)
              : this.marks(file, update.state.doc.length);
            this.placed ||= update.view.hasFocus;
            if ((update.selectionSet || update.focusChanged) && !update.docChanged) this.report();
          },
        };
        return value;
      },
      { decorations: ({ marks }) => marks },
    );
  }

  private advance(revision: number, ops: Op[], author?: number): void {
    for (const op of ops) {
      if (op.op !== "change") continue;
      const { file } = op;
      const changes = ChangeSet.fromJSON(op.changes);
      this.recent = [...this.recent.slice(-RECENT_EDITS), { revision, file, changes }];
      for (const [peer, cursor] of this.others) if (cursor.file === file) this.others.set(peer, moved(cursor, changes));
      if (author === undefined) continue;
      changes.iterChangedRanges((_from, _to, _start, end) => this.others.set(author, { file, anchor: end, head: end }));
    }
  }

  private tell(): void {
    const file = this.replica.files.find(this.shown?.file);
    if (!this.shown || !file || !this.placed || this.people.length < 2) return;
    const { anchor, head } = this.shown.view.state.selection.main;
    const cursor = moved({ file: file.id, anchor, head }, file.pending.invert(file.base));
    if (JSON.stringify(cursor) === this.reported) return;
    this.reported = JSON.stringify(cursor);
    this.send({ type: "cursor", revision: this.replica.revision, ...cursor });
  }

  private marks(id: string, length?: number): DecorationSet {
    const file = this.replica.files.find(id);
    const marks: Range<Decoration>[] = [];
    for (const { peer, name } of this.people) {
      const cursor = this.others.get(peer);
      if (!file || cursor?.file !== id || (length ?? file.doc.length) !== file.doc.length) continue;
      const { anchor, head } = moved(cursor, file.pending);
      const colour = colourOf(name, this.people);
      const widget = new Caret(name, colour, file.doc.lineAt(head).number === 1, this.moves.get(peer) ?? 0);
      marks.push(Decoration.widget({ widget, side: 1 }).range(head));
      if (anchor === head) continue;
      const selection = Decoration.mark({ class: `mate-selection ${colour}` });
      marks.push(selection.range(Math.min(anchor, head), Math.max(anchor, head)));
    }
    return Decoration.set(marks, true);
  }
}

function moved({ file, anchor, head }: Cursor, changes: ChangeSet): Cursor {
  const move = (position: number) => changes.mapPos(Math.min(position, changes.length));
  return { file, anchor: move(anchor), head: move(head) };
}
