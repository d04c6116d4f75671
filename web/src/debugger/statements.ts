import { syntaxTree } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";

const ACTS = /^(Expression|Return|If|While|Do|For|ForRangeLoop|Switch)(Statement)?$/;
/** These only say where to go next, and seldom need an instruction of their own. */
const JUST_A_JUMP = /^(for\s*\(\s*;\s*;\s*\)|while\s*\(\s*(1|true)\s*\)|return\s*;|do\b)/;

/** The first and last lines of each statement in a range that one would expect to become machine code. */
export function statements(state: EditorState, from: number, to: number): { first: number; last: number }[] {
  const found: { first: number; last: number }[] = [];
  syntaxTree(state).iterate({
    from,
    to,
    enter({ name, node }) {
      if (!node.parent?.name.endsWith("Statement")) return;
      const start = state.sliceDoc(node.from, node.from + 24);
      const assigns = name === "Declaration" && node.getChild("InitDeclarator") && !/^static\b/.test(start);
      if (!assigns && !(ACTS.test(name) && !JUST_A_JUMP.test(start))) return;
      // Of a statement that governs others, only its head counts.
      const end = node.getChild("Statement")?.prevSibling?.to ?? node.to;
      found.push({ first: state.doc.lineAt(node.from).number, last: state.doc.lineAt(end).number });
    },
  });
  return found;
}
