import { storedFiles } from "../editor/saving";
import { storedAnswers } from "../lesson/questions";
import { post } from "../page/request";
import { storedNames } from "./stored-names";

const after = (prefix: string) => storedNames(prefix).map((name) => name.slice(prefix.length));

/** Sends what this browser did as a guest to the class that it has just joined. The guest's own copy stays. */
export async function bringGuestWork(classId: string): Promise<void> {
  for (const lesson of new Set([...after("files:lessons/"), ...after("answers:")])) {
    const files = storedFiles({ lesson, storage: lesson }).read()?.files ?? [];
    const work = { note: "Work done as a guest", files, answers: storedAnswers(lesson)?.read() ?? {} };
    // The class may not have this lesson, and joining must not fail for that.
    await post(`/api/classes/${classId}/lessons/${encodeURIComponent(lesson)}/brought`, work).catch(() => undefined);
  }
}
