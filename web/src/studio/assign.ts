import { ask, showDialog } from "../page/dialog";
import { html } from "../page/dom";
import { field } from "../page/form";
import { get, post, put } from "../page/request";
import { toast } from "../page/toast";
import type { ClassCourse, Edition, Taught } from "./editions";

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

/** Gives a lesson to a class and assigns it. A class that knows it already is left as it is, for its own pages to change. */
export async function offerAssigning(draftId: string, { number, title }: Edition): Promise<void> {
  const heading = `Version ${number} is published`;
  const classes = await classField(heading);
  if (!classes) return;
  ask({
    title: heading,
    content: [
      classes,
      field("Due", html("input", { name: "due", type: "datetime-local" }), "Optional, by the class’s clocks."),
    ],
    verb: "Assign it",
    async action({ classId, due }) {
      const source = `draft/${draftId}`;
      const known = (await get<ClassCourse>(`/api/classes/${classId}/course`)).lessons.some(
        (each) => each.source === source,
      );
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
}
