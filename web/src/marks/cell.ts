// What a cell of the gradebook opens: one learner's submissions, with the override and the comment.
import { showDialog } from "../page/dialog";
import { button, html, setText } from "../page/dom";
import { field, onSubmit } from "../page/form";
import { get, put } from "../page/request";
import { toastError } from "../page/toast";
import { gradesPath, type Sheet } from "./api";
import { editExtensions } from "./extensions";
import type { Named, Office } from "./listing";
import { browseSubmissions } from "./submissions";
import { attemptsWords, dueWords } from "./words";

/** What was typed and not saved, so that a slip of the Escape key loses no comment. */
const drafts = new Map<string, { points: string; comment: string }>();

export async function openCell(office: Office, learner: Named, lesson: string, title: string): Promise<void> {
  const path = `${gradesPath(office.classId, lesson)}/learners/${learner.id}`;
  const sheet = await get<Sheet>(path);
  const { assignment, mark, timeZone } = sheet;
  const above: Node[] = [];
  if (assignment && mark) {
    const draft = drafts.get(path);
    const saved = html("span", { class: "quiet", role: "status" }, draft ? "Not saved yet" : "");
    const comment = html(
      "textarea",
      { name: "comment", rows: 3, maxlength: 4000 },
      draft?.comment ?? mark.comment ?? "",
    );
    const points = html("input", {
      name: "points",
      type: "number",
      min: 0,
      max: 1000,
      step: 0.01,
      value: draft?.points ?? mark.override ?? "",
      placeholder: mark.earned ?? "no grade",
    });
    const extend = () => {
      dialog.close();
      editExtensions(office, lesson, learner.id).catch(toastError);
    };
    const form = html(
      "form",
      { class: "form remark" },
      html(
        "p",
        { class: "quiet" },
        [dueWords(assignment, timeZone), attemptsWords(assignment, mark)].filter(Boolean).join(" · "),
        " ",
        button({ class: "link" }, extend, "Extend"),
      ),
      field(
        `Override, out of ${assignment.points}`,
        points,
        `Leave it empty for what was earned: ${mark.earned ?? "nothing yet"}.`,
      ),
      field(
        "Comment",
        comment,
        assignment.scoresShow ? "The learner sees both at once." : "The learner sees both when scores show.",
      ),
      html("div", { class: "actions" }, saved, html("button", { class: "primary" }, "Save")),
    );
    form.addEventListener("input", () => {
      drafts.set(path, { points: points.value, comment: comment.value });
      setText(saved, "Not saved yet");
    });
    onSubmit(form, async (values) => {
      await put(path, { points: values.points ? Number(values.points) : null, comment: values.comment });
      drafts.delete(path);
      setText(saved, "Saved");
      await office.refresh();
    });
    above.push(form);
  }
  const dialog = showDialog(`${learner.name}: ${title}`, browseSubmissions(office.classId, sheet, ...above));
  dialog.classList.add("marks-wide");
}
