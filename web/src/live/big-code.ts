import { EditorState } from "@codemirror/state";
import { EditorView, highlightActiveLine, lineNumbers } from "@codemirror/view";
import type { ChipName } from "../bench/setup";
import { chipNames, highlighting, languageOf } from "../editor/language";
import { cspNonce } from "../editor/nonce";
import { button, html } from "../page/dom";
import type { Messages } from "./messages";

/** The presented files, to be read and not changed. It follows whoever types, and goes where the teacher points. */
export class BigCode {
  readonly tabs = html("div", { class: "show-files", role: "group", "aria-label": "Files" });
  readonly element = html("div", { class: "show-code" });
  names: ChipName[] = [];
  private readonly view = new EditorView({ parent: this.element, extensions: cspNonce() });
  private texts = new Map<string, string>();
  private file = "";

  constructor(private readonly pointed: (file: string, line: number) => void) {}

  clear(): void {
    this.texts.clear();
    this.open("");
  }

  take({ names, changed }: Messages["code"]): void {
    const old = this.texts;
    this.texts = new Map(names.map((name) => [name, old.get(name) ?? ""]));
    for (const { name, text } of changed) this.texts.set(name, text.replace(/\r\n?/g, "\n"));
    const edited = changed.find(({ name }) => name === this.file) ?? changed.find(({ name }) => old.has(name));
    const kept = names.find((name) => name === this.file) ?? names.find((name) => /^main\./.test(name)) ?? names[0];
    if (edited) this.follow(edited.name, old.get(edited.name) ?? "");
    else if (kept !== this.file) this.open(kept ?? "");
    this.showTabs();
  }

  goTo(file: string, line: number): void {
    if (!this.texts.has(file)) return;
    if (file !== this.file) this.open(file);
    const { doc } = this.view.state;
    const anchor = doc.line(Math.max(1, Math.min(line, doc.lines))).from;
    this.view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
  }

  private follow(file: string, before: string): void {
    const text = this.texts.get(file) ?? "";
    let [from, tail] = [0, 0];
    const shorter = Math.min(before.length, text.length);
    while (from < shorter && before[from] === text[from]) from++;
    while (tail < shorter - from && before.at(-1 - tail) === text.at(-1 - tail)) tail++;
    if (file === this.file) {
      this.view.dispatch({ changes: { from, to: before.length - tail, insert: text.slice(from, text.length - tail) } });
    } else {
      this.open(file);
    }
    this.view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { yMargin: 120 }) });
  }

  private open(file: string): void {
    this.file = file;
    const extensions = [
      cspNonce(),
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ "aria-label": `${file}, read-only`, tabindex: "0" }),
      EditorView.lineWrapping,
      lineNumbers(),
      highlightActiveLine(),
      highlighting,
      languageOf(file),
      chipNames(this.names),
      EditorView.updateListener.of(({ state, transactions }) => {
        if (!transactions.some((each) => each.isUserEvent("select"))) return;
        this.pointed(file, state.doc.lineAt(state.selection.main.head).number);
      }),
    ];
    this.view.setState(EditorState.create({ doc: this.texts.get(file) ?? "", extensions }));
    this.showTabs();
  }

  private showTabs(): void {
    const names = [...this.texts.keys()];
    if (this.tabs.dataset.names !== names.join("/")) {
      this.tabs.dataset.names = names.join("/");
      const choose = (name: string) => () => {
        this.open(name);
        this.pointed(name, 1);
      };
      this.tabs.replaceChildren(...names.map((name) => button({}, choose(name), name)));
    }
    for (const tab of this.tabs.querySelectorAll("button")) tab.ariaPressed = String(tab.textContent === this.file);
  }
}
