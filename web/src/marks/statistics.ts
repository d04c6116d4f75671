// Each check's pass rate and the common failures, for one class and lesson.
import { showDialog } from "../page/dialog";
import { html } from "../page/dom";
import { get } from "../page/request";
import { toastError } from "../page/toast";
import { count, keepUnits, percent } from "../page/units";
import { gradesPath } from "./api";
import { table, twoLines } from "./table";

const MOST_FAILURES = 8;

interface Statistics {
  teams: number;
  passed: number;
  submissions: number;
  checks: { title: string; teams: number; passedFirst: number; passedLatest: number }[];
  failures: { title: string; fault: string; teams: number; stillFailing: number; example: string }[];
}

export async function statistics(classId: string, lesson: string): Promise<HTMLElement> {
  const { teams, passed, submissions, checks, failures } = await get<Statistics>(
    `${gradesPath(classId, lesson)}/statistics`,
  );
  if (teams === 0) return html("p", { class: "nothing-yet" }, "Nobody has checked this lesson yet.");
  return html(
    "div",
    { class: "statistics" },
    html(
      "p",
      {},
      `${passed} of ${count(teams, "team")} pass at their latest try, after ${count(submissions, "submission")} in all. A learner alone is a team.`,
    ),
    table(
      ["Check", "Passed at the first try", "Passed at the latest"],
      checks.map((check) => [check.title, rate(check.passedFirst, check.teams), rate(check.passedLatest, check.teams)]),
    ),
    failures.length === 0
      ? ""
      : table(
          ["Common failure", "Teams", "Still failing"],
          failures
            .slice(0, MOST_FAILURES)
            .map((each) => [
              twoLines(`${each.title}: ${each.fault}`, keepUnits(each.example)),
              `${each.teams}`,
              `${each.stillFailing}`,
            ]),
        ),
  );
}

export function showStatistics(classId: string, lesson: string, title: string): Promise<void> {
  return statistics(classId, lesson).then(
    (content) => showDialog(`Pass rates: ${title}`, content).classList.add("marks-medium"),
    toastError,
  );
}

function rate(passed: number, teams: number): Node | string {
  if (teams === 0) return "not tried";
  return html(
    "span",
    { class: "rate" },
    html("meter", { value: passed / teams, "aria-hidden": "true" }),
    `${percent(passed / teams)} (${passed} of ${teams})`,
  );
}
