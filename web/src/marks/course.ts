// Standing, due times and scores on the lesson cards of a learner's home.
import { html, icon } from "../page/dom";
import { get } from "../page/request";
import { toastError } from "../page/toast";
import { percent } from "../page/units";
import { classPath, type Mark, type Task } from "./api";
import { attemptsWords, dueWords, hiddenWords, phrases, pointsWords, untilChange, when } from "./words";

interface Card {
  lesson: string;
  assignment?: Task;
  mark: Mark;
}

export function startCourseMarks(classId: string): void {
  let timer: number | undefined;
  async function refresh(): Promise<void> {
    const { timeZone, lessons } = await get<{ timeZone: string; lessons: Card[] }>(`${classPath(classId)}/marks`);
    for (const element of document.querySelectorAll<HTMLElement>("[data-lesson]")) {
      const card = lessons.find(({ lesson }) => lesson === element.dataset.lesson);
      if (card) show(element, card, timeZone);
    }
    clearTimeout(timer);
    const soonest = Math.min(...lessons.map(({ assignment }) => assignment?.changesInMs ?? Infinity));
    timer = setTimeout(quietly, untilChange(soonest));
  }
  // What is shown stays until the next time that the page is looked at.
  const quietly = () => refresh().catch(() => {});
  document.addEventListener("visibilitychange", () => document.hidden || quietly());
  refresh().catch(toastError);
}

function standing({ assignment, mark }: Card, timeZone: string): [state: string, symbol: string, words: string] {
  if (assignment && !assignment.open) return ["closed", "untried", `Opens ${when(assignment.opensAt, timeZone)}`];
  if (mark.passed) return ["passed", "pass", "Passed"];
  if (mark.best !== undefined) return ["started", "half", `Best score ${percent(mark.best)}`];
  if (mark.submissions === 0) return ["new", "untried", assignment ? "Not handed in" : "Not checked yet"];
  if (assignment && !assignment.scoresShow) return ["sent", "tick", `Handed in. ${hiddenWords(assignment)}`];
  return ["sent", "tick", mark.waiting > 0 ? "Being graded" : "Could not be graded"];
}

function show(element: HTMLElement, card: Card, timeZone: string): void {
  const { assignment, mark } = card;
  const [state, symbol, words] = standing(card, timeZone);
  element.classList.remove("closed", "passed", "started", "new", "sent");
  element.classList.add(state);
  const link = element.querySelector("a");
  if (link) {
    link.dataset.href ??= link.getAttribute("href") ?? "";
    if (state === "closed") link.removeAttribute("href");
    else link.href = link.dataset.href;
  }
  const terms =
    assignment &&
    phrases(pointsWords(assignment, mark), dueWords(assignment, timeZone), attemptsWords(assignment, mark));
  element.querySelector(".card-marks")?.remove();
  element.append(
    html(
      "div",
      { class: "card-marks" },
      terms ? html("p", {}, ...terms) : "",
      mark.comment ? html("p", { class: "comment" }, html("b", {}, "Your teacher: "), mark.comment) : "",
      html("p", { class: "standing" }, icon(symbol), words),
    ),
  );
}
