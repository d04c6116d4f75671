import type { Setup } from "../bench/setup";
import { part } from "../page/dom";
import { Stored } from "../page/storage";
import { firstToShow, isSaved, Workspace } from "./workspace";

export const storedFiles = ({ lesson, storage }: Pick<Setup, "lesson" | "storage">) =>
  new Stored(`files:${lesson === null ? "boards" : "lessons"}/${storage}`, isSaved);

/** The workspace of this page as it was left, or else the starter. Every change is saved as it happens. */
export function openWorkspace(setup: Setup): Workspace {
  const stored = setup.storage === null ? undefined : storedFiles(setup);
  const workspace = new Workspace(stored?.read() ?? { files: setup.starter, active: firstToShow(setup.starter) });
  if (!stored) return workspace;
  let kept = true;
  let adopting = false;
  workspace.onChange(() => {
    if (adopting) return;
    // Short of room, the text matters more than its undo.
    kept = stored.write(workspace.saved) || stored.write({ ...workspace.saved, turn: undefined });
    part("unsaved").hidden = kept;
  });
  // Without this, a second tab on the same page would overwrite the first one's work with its own stale text.
  addEventListener("storage", ({ key }) => {
    const saved = key === stored.key && kept ? stored.read() : undefined;
    if (!saved) return;
    adopting = true;
    workspace.adopt(saved);
    adopting = false;
  });
  addEventListener("beforeunload", (event) => {
    if (!kept) event.preventDefault();
  });
  return workspace;
}
