import { ask, showDialog } from "../page/dialog";
import { html, setText } from "../page/dom";
import { field } from "../page/form";
import { get, post, put } from "../page/request";
import { toast, toastError } from "../page/toast";
import type { ClassCourse, Edition, Taught } from "./editions";

const ASSIGN = "Assign it";

/** A choice among the instructor's classes, or a word that they have none. */
export async function classField(title: string): Promise<HTMLElement | undefined> {
  const classes = await get<{ id: string; name: string }[]>("/api/classes");
  const options = classes.map(({ id, name }) => html("option", { value: id }, name));
  if (options.length > 0) return field("Class", html("select", { name: "classId" }, ...options));
  showDialog(
    title,
    html("p", {}, "You have no class yet. ", html("a", { href: "/teach" }, "Create one"), ", and come back to this."),
  );
  return undefined;
}

/** Gives a lesson to a class and assigns it. For a class that knows it already, this leads to the page that can change it. */
export async function offerAssigning(draftId: string, { number, title }: Edition): Promise<void> {
  const heading = `Version ${number} is published`;
  const classes = await classField(heading);
  const picker = classes?.querySelector("select");
  if (!classes || !picker) return;
  const source = `draft/${draftId}`;
  const knownTo = async (classId = "") =>
    (await get<ClassCourse>(`/api/classes/${classId}/course`)).lessons.find((each) => each.source === source);
  const dueField = field(
    "Due",
    html("input", { name: "due", type: "datetime-local" }),
    "Optional, by the class’s clocks.",
  );
  const standing = html("p", { role: "status" });
  const first = await knownTo(picker.value);
  const dialog = ask({
    title: heading,
    content: [classes, dueField, standing],
    verb: ASSIGN,
    async action({ classId, due }) {
      const known = await knownTo(classId);
      const taught = await post<Taught>(`/api/classes/${classId}/course/lessons`, { source });
      const lesson = encodeURIComponent(taught.lessonId);
      if (taught.number !== number) return location.assign(`/classes/${classId}/course?move=${lesson}`);
      if (known) return location.assign(`/classes/${classId}/assignments?assign=${lesson}`);
      await put(`/api/classes/${classId}/assignments/${lesson}`, due ? { due } : {});
      toast(`${title} is assigned.`, {
        "See the assignments": () => location.assign(`/classes/${classId}/assignments`),
      });
    },
  });
  const show = (known: Taught | undefined) => {
    const behind = known && known.number !== number;
    dueField.hidden = known !== undefined;
    standing.hidden = !known;
    setText(
      standing,
      behind
        ? `This class is on version ${known.number}, and stays there until you move it.`
        : "This class has this version already.",
    );
    dialog
      .querySelector(".primary")
      ?.replaceChildren(behind ? "Move the class…" : known ? "Open its assignment…" : ASSIGN);
  };
  show(first);
  picker.addEventListener("change", () => {
    const asked = picker.value;
    knownTo(asked).then((known) => picker.value === asked && show(known), toastError);
  });
}
