import { sourceFile } from "../bench/api";
import type { TextFile } from "../bench/setup";
import { ask } from "../page/dialog";
import { html } from "../page/dom";
import { field } from "../page/form";
import { post } from "../page/request";

export const titleField = (value = "") =>
  field("Title", html("input", { name: "title", required: "", maxlength: 120, autocomplete: "off", value }));

/** Makes a draft from a source, and opens it. With a solution, only the source's board is taken. */
export async function beginDraft(
  source: string,
  title: string,
  files: TextFile[] = [],
  settings: Record<string, string> = {},
): Promise<void> {
  const solution = files.map(sourceFile);
  const { id } = await post<{ id: string }>("/api/studio/drafts", { source, title, solution, settings });
  location.assign(`/studio/drafts/${id}`);
}

/** The source says whose board the bench has: `board/NAME`, `lab/LESSON` or `class/CLASS/LESSON`. */
export function makeLesson(source: string, files: TextFile[], settings: Record<string, string>): void {
  ask({
    title: "Make a lesson of this",
    content: [html("p", {}, "The new lesson has this board, and this program as its solution."), titleField()],
    verb: "Create the lesson",
    action: ({ title = "" }) => beginDraft(source, title, files, settings),
  });
}
