import { button, html, icon, part, setText } from "../page/dom";
import type { Scope } from "../scope/scope";
import type { State } from "./state";

/** What must be said under the glass even with the debugger folded: that this is a check's run, or what a pause hides. */
export function startFoldedNote(state: State, scope: Scope, leaveCheck: () => void): void {
  const words = html("span");
  const leave = button({ class: "link" }, leaveCheck, "Leave the check");
  const note = html("p", { id: "folded-note", class: "foot" }, icon("warn"), words, leave);
  part("knobs").after(note);
  const show = () => {
    const visiting = state.parts.pause?.visiting ?? false;
    note.toggleAttribute("hidden", state.view !== undefined || !(visiting || scope.paused));
    leave.toggleAttribute("hidden", !visiting || !state.mayTouch);
    setText(words, visiting ? "This is a failed check’s own run." : (part("pause-note").textContent?.trim() ?? ""));
  };
  state.on(["pause", "view"], show);
  scope.onChange(show);
}
