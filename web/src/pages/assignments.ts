import { assignmentPath } from "../marks/api";
import { editAssignment } from "../marks/assignment-form";
import { editExtensions } from "../marks/extensions";
import type { Assignment, Item, Listing, Office } from "../marks/listing";
import { startOffice } from "../marks/office";
import { showRegrade } from "../marks/regrade";
import { showStatistics } from "../marks/statistics";
import { table, twoLines } from "../marks/table";
import { lateWords, when } from "../marks/words";
import { ask } from "../page/dialog";
import { button, html, part } from "../page/dom";
import { post, remove } from "../page/request";
import { toastError } from "../page/toast";
import { count } from "../page/units";

const HEADINGS = ["Lesson", "Due", "Worth", "Handed in", "Scores", "Solution", "Actions"];
let asked = new URLSearchParams(location.search).get("assign");

startOffice<Listing>("assignments", ({ lessons, learners }, office) => {
  const free = lessons.filter(({ assignment }) => !assignment);
  const rows = lessons.flatMap((item) =>
    item.assignment ? [row(office, item, item.assignment, learners.length)] : [],
  );
  const assign = part<HTMLButtonElement>("assign");
  assign.disabled = free.length === 0;
  assign.onclick = () => free[0] && editAssignment(office, free[0], free);
  part("assignments").replaceChildren(
    rows.length > 0
      ? table(HEADINGS, rows)
      : html(
          "p",
          { class: "nothing-yet" },
          "Nothing is assigned, so every lesson is open for practice. Assign one to make it count for a grade.",
        ),
  );
  const wanted = lessons.find(({ lesson }) => lesson === asked);
  if (wanted) editAssignment(office, wanted, wanted.assignment ? [wanted] : free);
  if (asked) history.replaceState(null, "", location.pathname);
  asked = null;
});

function row(office: Office, item: Item, assignment: Assignment, learners: number): (Node | string)[] {
  const { classId, timeZone, refresh } = office;
  const { lesson, title } = item;
  const { open, closed, opensAt, dueAt, points, attempts, counts, handedIn, passed, setAside, extensions } = assignment;
  const action = (words: string, run: () => void) =>
    button(
      { class: "link", "data-key": `${lesson} ${words.split(" ")[0]}`, "aria-label": `${words}: ${title}` },
      run,
      words,
    );
  const state = closed ? "Past its due time" : `${open ? "Open since" : "Opens"} ${when(opensAt, timeZone)}`;
  const aside =
    setAside > 0 ? html("span", { class: "pill is-warning" }, `${setAside} set aside: regrade`) : `${passed} passed`;
  return [
    twoLines(title, item.inCourse ? state : "No longer in the course"),
    dueAt ? twoLines(when(dueAt, timeZone), lateWords(assignment)) : twoLines("Never", ""),
    twoLines(
      count(points, "point"),
      `${counts === "best" ? "Best" : "Latest"} of ${attempts === null ? "any number" : count(attempts, "attempt")}`,
    ),
    twoLines(html("a", { href: `/classes/${classId}/grades` }, `${handedIn} of ${learners}`), aside),
    showing(office, item, "scores", assignment),
    showing(office, item, "solution", assignment),
    html(
      "div",
      { class: "links" },
      action("Change", () => editAssignment(office, item)),
      action(`Extensions${extensions.length > 0 ? ` (${extensions.length})` : ""}`, () =>
        editExtensions(office, lesson).catch(toastError),
      ),
      item.inCourse ? action("Pass rates", () => showStatistics(classId, lesson, title)) : "",
      item.inCourse ? action("Regrade", () => showRegrade({ classId, lesson, title, applied: refresh })) : "",
      action("Remove", () => unassign(office, item)),
    ),
  ];
}

/** Whether learners see the scores or the solution, and the button that changes it. */
function showing(
  { classId, refresh }: Office,
  { lesson, title }: Item,
  what: "scores" | "solution",
  assignment: Assignment,
): Node {
  const released = what === "scores" ? assignment.scoresReleased : assignment.solutionReleased;
  const shows = what === "scores" ? assignment.scoresShow : assignment.solutionShows;
  const set = (value: boolean) => post(`${assignmentPath(classId, lesson)}/release`, { [what]: value }).then(refresh);
  const release = () =>
    ask({
      title: `Release the ${what} of ${title}?`,
      content: [
        html(
          "p",
          {},
          `Every learner will see ${what === "scores" ? "their score, check results and your comment" : "the solution"}, even one who can still hand in.`,
        ),
      ],
      verb: `Release the ${what}`,
      action: () => set(true),
    });
  const verb = released ? "Withdraw" : "Release";
  const toggle = button(
    { class: "link", "data-key": `${lesson} ${what}`, "aria-label": `${verb} the ${what} of ${title}` },
    () => (released ? set(false).catch(toastError) : release()),
    verb,
  );
  const plan = released
    ? "Once open"
    : { "at-once": "Once open", "after-due": "After due", "on-release": "Hidden" }[assignment[what]];
  return twoLines(
    html("span", { class: shows ? "pill is-good" : "pill" }, shows ? "Shown" : plan),
    released || (!shows && assignment[what] !== "at-once") ? toggle : "",
  );
}

function unassign({ classId, refresh }: Office, { lesson, title }: Item): void {
  ask({
    title: `Remove the assignment ${title}?`,
    content: [
      html(
        "p",
        {},
        "The lesson becomes practice, open and with its scores showing. Submissions stay. Extensions, overrides and comments are deleted.",
      ),
    ],
    verb: "Remove the assignment",
    destructive: true,
    action: () => remove(assignmentPath(classId, lesson)).then(refresh),
  });
}
