import { showDialog } from "../page/dialog";
import { button, html } from "../page/dom";
import { field, onSubmit } from "../page/form";
import { get, put, remove } from "../page/request";
import { toastError } from "../page/toast";
import { assignmentPath, classPath } from "./api";
import type { Extension, Listing, Named, Office } from "./listing";
import { table } from "./table";
import { when } from "./words";

/** More time or attempts on one assignment. The form starts on a learner if one is given. */
export async function editExtensions(office: Office, lesson: string, learnerId = ""): Promise<void> {
  const path = assignmentPath(office.classId, lesson);
  const read = async () => {
    const listing = await get<Listing>(`${classPath(office.classId)}/assignments`);
    return { ...listing, item: listing.lessons.find((each) => each.lesson === lesson) };
  };
  const { item, learners, teams } = await read();
  if (!item?.assignment) return;
  const { dueAt, attempts, extensions } = item.assignment;
  const title = `Extensions: ${item.title}`;
  if (dueAt === null && attempts === null) {
    showDialog(
      title,
      html("p", {}, "This assignment has no due time and no attempt limit, so there is nothing to extend."),
    );
    return;
  }
  const given = html("div", { class: "changes" });
  const group = (label: string, kind: string, all: Named[]) =>
    all.length > 0
      ? html("optgroup", { label }, ...all.map(({ id, name }) => html("option", { value: `${kind}/${id}` }, name)))
      : "";
  const who = html(
    "select",
    { name: "who", required: "" },
    html("option", { value: "" }, "Choose…"),
    group("Teams", "teams", teams),
    group("Learners", "learners", learners),
  );
  if (learnerId) who.value = `learners/${learnerId}`;

  function show(all: Extension[]): void {
    const end = ({ learnerId, name }: Extension) =>
      button(
        { "aria-label": `End the extension for ${name}` },
        () => remove(`${path}/learners/${learnerId}/extension`).then(changed).catch(toastError),
        "End",
      );
    const rows = all.map((each) => [
      each.name,
      each.dueAt ? when(each.dueAt, office.timeZone) : "as usual",
      `${each.attempts}`,
      end(each),
    ]);
    given.replaceChildren(all.length > 0 ? table(["Learner", "Due", "Further attempts", "Undo"], rows) : "");
  }

  async function changed(): Promise<void> {
    show((await read()).item?.assignment?.extensions ?? []);
    who.focus();
    await office.refresh();
  }

  const form = html(
    "form",
    { class: "form" },
    given,
    field("For", who, "A team’s goes to those who are in it now, and stays with them. It replaces any that they had."),
    html(
      "div",
      { class: "pairs" },
      dueAt === null
        ? ""
        : field(
            "Due",
            html("input", { name: "due", type: "datetime-local", max: "2199-12-31T23:59" }),
            `Usually ${when(dueAt, office.timeZone)}.`,
          ),
      attempts === null
        ? ""
        : field(
            "Further attempts",
            html("input", { name: "attempts", type: "number", min: 0, max: 1000, value: 0 }),
            `On top of the usual ${attempts}.`,
          ),
    ),
    html(
      "div",
      { class: "actions" },
      button({}, () => dialog.close(), "Done"),
      html("button", { class: "primary" }, "Give the extension"),
    ),
  );
  onSubmit(form, async (values) => {
    await put(`${path}/${values.who}/extension`, { due: values.due ?? "", attempts: Number(values.attempts ?? 0) });
    await changed();
  });
  show(extensions);
  const dialog = showDialog(title, form);
  dialog.classList.add("marks-medium");
}
