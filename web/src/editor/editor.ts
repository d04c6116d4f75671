import { acceptCompletion, autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentUnit } from "@codemirror/language";
import { lintGutter, lintKeymap, type Diagnostic as Mark, setDiagnostics } from "@codemirror/lint";
import { highlightSelectionMatches, search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension, type Text, type TransactionSpec } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import type { Diagnostic } from "../bench/api";
import type { ChipName, TextFile } from "../bench/setup";
import { part } from "../page/dom";
import { clamp } from "../page/units";
import { chipNames, completion, highlighting, languageOf } from "./language";
import type { Workspace } from "./workspace";

/** CodeMirror on the workspace's active file. Each file keeps its own history, cursor, scroll position and marks. */
export class Editor {
  private readonly view: EditorView;
  private readonly extensions: Extension;
  private readonly resting = new Map<string, { state: EditorState; scroll?: TransactionSpec }>();
  private shown: string;

  constructor(
    private readonly workspace: Workspace,
    names: ChipName[],
    private readonly extensionFor: (file: string) => Extension,
  ) {
    const parent = part("editor");
    this.extensions = [
      EditorView.cspNonce.of(document.querySelector<HTMLScriptElement>("script[nonce]")?.nonce ?? ""),
      EditorView.lineWrapping,
      lintGutter(),
      lineNumbers(),
      highlightActiveLineGutter(),
      highlightActiveLine(),
      highlightSpecialChars(),
      highlightSelectionMatches(),
      drawSelection(),
      history(),
      search({ top: true }),
      indentUnit.of("    "),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      highlighting,
      chipNames(names),
      autocompletion({ override: [completion(names)], icons: false }),
      keymap.of([
        // The page runs the program on this key, where the default would insert a line.
        { key: "Mod-Enter", run: () => true },
        { key: "Tab", run: acceptCompletion },
        indentWithTab,
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...searchKeymap,
        ...historyKeymap,
        ...lintKeymap,
      ]),
      // A dropped file becomes a tab, and is not pasted in.
      EditorView.domEventHandlers({ drop: (event) => (event.dataTransfer?.files.length ?? 0) > 0 }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged && state.doc.toString() !== workspace.active.text) workspace.edit(state.doc.toString());
      }),
    ];
    this.shown = workspace.active.name;
    this.view = new EditorView({ parent, state: this.stateOf(workspace.active) });
    workspace.onChange(() => this.follow());
  }

  focus(): void {
    this.view.focus();
  }

  mark(diagnostics: Diagnostic[]): void {
    for (const file of this.workspace.files) {
      const state = file.name === this.shown ? this.view.state : this.stateOf(file);
      const own = diagnostics.filter((diagnostic) => diagnostic.file === file.name && diagnostic.line > 0);
      const marks = setDiagnostics(
        state,
        own.map((diagnostic) => toMark(state, diagnostic)),
      );
      if (file.name === this.shown) this.view.dispatch(marks);
      else this.resting.set(file.name, { ...this.resting.get(file.name), state: state.update(marks).state });
    }
  }

  goTo(diagnostic: Diagnostic): void {
    this.workspace.open(diagnostic.file);
    const anchor = position(this.view.state.doc, diagnostic);
    this.view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
    this.focus();
  }

  private follow(): void {
    const { view } = this;
    const file = this.workspace.active;
    if (file.name === this.shown) {
      if (view.state.doc.toString() !== file.text) view.dispatch(replacement(view.state, file.text));
      return;
    }
    this.resting.set(this.shown, { state: view.state, scroll: { effects: view.scrollSnapshot() } });
    this.shown = file.name;
    view.setState(this.stateOf(file));
    view.dispatch(this.resting.get(file.name)?.scroll ?? { scrollIntoView: true });
    for (const name of this.resting.keys()) {
      if (!this.workspace.files.some((other) => other.name === name)) this.resting.delete(name);
    }
  }

  private stateOf({ name, text }: TextFile): EditorState {
    const state = this.resting.get(name)?.state;
    if (state) return state.doc.toString() === text ? state : state.update(replacement(state, text)).state;
    const attributes = { "aria-label": `Source of ${name}`, "aria-describedby": "editor-keys", tabindex: "0" };
    const extensions = [
      this.extensionFor(name),
      this.extensions,
      languageOf(name),
      EditorView.contentAttributes.of(attributes),
    ];
    return EditorState.create({ doc: text, extensions });
  }
}

/** As one step of the history, so that Ctrl+Z also takes back a reset. */
function replacement(state: EditorState, text: string): TransactionSpec {
  return {
    ...setDiagnostics(state, []),
    changes: { from: 0, to: state.doc.length, insert: text },
    annotations: isolateHistory.of("full"),
  };
}

function position(doc: Text, { line, column }: Diagnostic): number {
  const { from, text } = doc.line(clamp(line, 1, doc.lines));
  return from + (column > 0 ? Math.min(column - 1, text.length) : Math.max(text.search(/\S/), 0));
}

function toMark(state: EditorState, diagnostic: Diagnostic): Mark {
  const at = position(state.doc, diagnostic);
  const line = state.doc.lineAt(at);
  const { from, to } =
    diagnostic.column === 0
      ? { from: at, to: line.to }
      : (state.wordAt(at) ?? { from: at, to: Math.min(at + 1, line.to) });
  return {
    from,
    to,
    severity: diagnostic.severity === "note" ? "info" : diagnostic.severity,
    message: diagnostic.message,
  };
}
