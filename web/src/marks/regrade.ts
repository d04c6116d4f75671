// Grades a lesson's submissions again, and shows whose scores would change before anything does.
import { showDialog } from "../page/dialog";
import { button, html, setText } from "../page/dom";
import { ApiError, messageOf, post, put, remove } from "../page/request";
import { toast } from "../page/toast";
import { count } from "../page/units";
import { gradesPath } from "./api";
import { isPassing, pause } from "./sender";
import { table } from "./table";

const LOOK_AGAIN_MS = 700;

export interface Regrade {
  classId: string;
  lesson: string;
  title: string;
  /** The id of a version of the lesson. Without it, the one that the class is on. */
  version?: string;
  /** Sends the token elsewhere, to apply the regrade together with something else. */
  send?: (token: string) => Promise<unknown>;
  applied?: () => void;
}

interface Preview {
  assigned: boolean;
  submissions: number;
  waiting: number;
  failed: number;
  changes: { name: string; before: number | null; after: number | null; override: number | null }[];
  token: string;
}

export function showRegrade({ classId, lesson, title, version = "", send, applied }: Regrade): void {
  const path = `${gradesPath(classId, lesson)}/regrade`;
  const status = html("p", { role: "status" }, "Starting…");
  const progress = html("progress", { "aria-label": "Submissions graded again" });
  const changes = html("div", { class: "changes" });
  const problem = html("p", { class: "problem", role: "alert" });
  const apply = button({ class: "primary", disabled: "" }, () => confirm(), "Apply the new grades");
  const actions = html(
    "div",
    { class: "actions" },
    button({}, () => dialog.close(), "Keep the old grades"),
    apply,
  );
  const dialog = showDialog(
    `Regrade: ${title}`,
    html("div", { class: "form regrade" }, status, progress, changes, problem, actions),
  );
  let token = "";
  let looking = look();
  dialog.classList.add("marks-medium");
  // One that is left behind changes nothing, and the next regrade takes its place.
  dialog.addEventListener("close", () => looking.then(() => remove(path)).catch(() => {}));

  async function look(): Promise<void> {
    do {
      try {
        const preview = await put<Preview>(path, { version });
        show(preview);
        if (preview.waiting === 0) return;
      } catch (error) {
        setText(status, messageOf(error));
        if (!isPassing(error)) return;
      }
      await pause(LOOK_AGAIN_MS);
    } while (dialog.open);
  }

  function show(preview: Preview): void {
    token = preview.token;
    progress.max = Math.max(1, preview.submissions);
    progress.value = preview.submissions - preview.waiting;
    progress.hidden = preview.waiting === 0;
    apply.disabled = preview.waiting > 0;
    setText(status, summary(preview));
    changes.replaceChildren(preview.changes.length > 0 ? differences(preview) : "");
  }

  async function confirm(): Promise<void> {
    apply.disabled = true;
    try {
      await (send ? send(token) : post(path, { token }));
      dialog.close();
      toast(`${title} has been regraded.`);
      applied?.();
    } catch (error) {
      setText(problem, messageOf(error));
      if (error instanceof ApiError && error.status < 500) looking = look();
      else apply.disabled = false;
    }
  }
}

function summary({ submissions, waiting, failed, changes }: Preview): string {
  if (submissions === 0) return "Nothing has been handed in, so there is nothing to regrade.";
  if (waiting > 0)
    return `Grading ${count(submissions, "submission")} again. Nothing changes until you apply the result.`;
  const affected = changes.filter(({ override }) => override === null).length;
  return [
    `${count(submissions - failed, "submission")} graded again.`,
    failed > 0 ? `${failed} could not be, and would stay as before.` : "",
    affected === 0 ? "Nobody’s score would change." : `The score of ${count(affected, "learner")} would change.`,
    "Overrides and comments stay.",
  ].join(" ");
}

function differences({ assigned, changes }: Preview): HTMLElement {
  const shown = (value: number | null) => (value === null ? "no grade" : `${value}${assigned ? "" : "%"}`);
  return table(
    ["Learner", assigned ? "Points now" : "Best score now", "Afterwards", "Change"],
    changes.map(({ name, before, after, override }) => {
      const step = Number(((after ?? 0) - (before ?? 0)).toFixed(2));
      const change =
        override === null
          ? html(
              "span",
              { class: `pill ${step < 0 ? "is-bad" : "is-good"}` },
              `${step < 0 ? "−" : "+"}${Math.abs(step)}`,
            )
          : `none: your override of ${override} stays`;
      return [name, shown(before), shown(after), change];
    }),
  );
}
