import { html, setText } from "../page/dom";
import { count } from "../page/units";
import type { Channel } from "./channel";
import type { Race } from "./messages";
import { clock, RANKINGS, result } from "./words";

const TICK_MS = 250;
const LAST_SECONDS = 60;

/** The time that a race has left, by the server's clock. */
export function raceClock(channel: Channel, race: () => Race | null): HTMLElement {
  const element = html("span", { class: "race-clock", role: "timer" });
  setInterval(() => {
    const current = race();
    if (!current) return;
    const left = current.over ? 0 : Math.ceil(-channel.secondsSince(current.endsAt));
    setText(element, left > 0 ? clock(left) : "Finished");
    element.classList.toggle("is-late", left > 0 && left <= LAST_SECONDS);
  }, TICK_MS);
  return element;
}

export function raceSummary({ ranking, finishers, waiting, over }: Race, withScores: boolean): string {
  const parts = [RANKINGS[ranking]];
  if (withScores) parts.push(`${count(finishers, "team")} passed`);
  if (waiting > 0 && over) parts.push(`${count(waiting, "submission")} still to be graded`);
  return parts.join(" · ");
}

/** The first so many placings. The viewer's own team is marked. */
export function scoreboard(race: Race, most: number, ownTeamId?: string | null): HTMLElement {
  if (race.placings.length === 0) {
    const text = race.over ? "No team handed anything in." : "No results yet. Press Check to enter.";
    return html("p", { class: "scoreboard-empty" }, text);
  }
  const rows = race.placings.slice(0, most).map((placing) => {
    const own = placing.teamId === ownTeamId;
    const tied = race.placings.some((other) => other !== placing && other.place === placing.place);
    return html(
      "li",
      { "data-place": placing.place, "aria-current": String(own) },
      html("span", { class: "race-place" }, placing.place === 0 ? "–" : `${tied ? "=" : ""}${placing.place}`),
      html("bdi", { class: "racer" }, placing.name, own ? " (you)" : ""),
      html("span", { class: "race-figure" }, result(race.ranking, placing)),
    );
  });
  return html("ol", { class: "scoreboard", "aria-label": "Scoreboard" }, ...rows);
}

/** What the whole class may see, on its screens or on the projector. */
export function publicScoreboard(race: Race, ownTeamId?: string | null): HTMLElement {
  return race.hidden
    ? html("p", { class: "scoreboard-empty" }, "This lesson’s scores are hidden, and so is the scoreboard.")
    : scoreboard(race, race.placings.length, ownTeamId);
}
