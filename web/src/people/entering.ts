import { onSubmit } from "../page/form";
import { post } from "../page/request";
import { bringGuestWork } from "../rooms/guest-work";

/** Joins or resumes, and goes on: to `next` if that is a page of this class, and else to the class's home. */
export async function enter(classId: string, way: "join" | "resume", body: object, next = ""): Promise<void> {
  const home = `/classes/${classId}`;
  const { first } = await post<{ first: boolean }>(`/api${home}/${way}`, body);
  if (first) {
    // Not on a later visit, which may be from a computer that another guest has used.
    await bringGuestWork(classId);
    location.assign(`${home}#new`);
  } else location.assign(next.startsWith(`${home}/lessons/`) || next.startsWith(`${home}/teams/`) ? next : home);
}

/** One field takes both kinds of code, since learners do not know which they hold. */
export function startCodeForm(form: HTMLFormElement): void {
  onSubmit(form, async (values) => {
    const { classId, code, personal } = await post<{ classId: string; code: string; personal: boolean }>(
      "/api/codes",
      values,
    );
    if (personal) await enter(classId, "resume", { code }, form.closest<HTMLElement>("[data-next]")?.dataset.next);
    else location.assign(`/join/${code}`);
  });
}
