import { ask, showDialog } from "../../page/dialog";
import { html, onClick, part, setText } from "../../page/dom";
import { field } from "../../page/form";
import { get, post } from "../../page/request";
import { toastError } from "../../page/toast";
import type { Channel } from "../channel";
import type { Race } from "../messages";
import { raceClock, raceSummary, scoreboard } from "../scoreboard";
import { RANKINGS } from "../words";
import type { Grid } from "./grid";
import { lessonField } from "./leading";

const LEADERS = 3;
const LONGEST_MINUTES = 180;

/** Starting and ending a race, its leaders, and the results of earlier ones. */
export function startRaces(channel: Channel, grid: Grid): void {
  const path = `${channel.api}/races`;
  const page = (id: string) => `${channel.pages}/races/${id}`;
  let race: Race | null = null;

  const begin = async () => {
    const rankings = Object.entries(RANKINGS).map(([value, label]) => new Option(label, value));
    const minutes = html("input", {
      name: "minutes",
      type: "number",
      min: 1,
      max: LONGEST_MINUTES,
      value: 10,
      required: "",
    });
    ask({
      title: "Start a race",
      content: [
        await lessonField(channel, grid, ({ closed, hidden }) =>
          closed ? "not open yet" : hidden ? "scores hidden" : "",
        ),
        field(
          "Ranked by",
          html("select", { name: "ranking" }, ...rankings),
          "Only a program that passes gets a place.",
        ),
        field("Minutes", minutes, "The class is sent to the lesson, and the clock starts at once."),
      ],
      verb: "Start the race",
      action: ({ lessonId, ranking }) => post(path, { lessonId, ranking, seconds: 60 * minutes.valueAsNumber }),
    });
  };
  const end = ({ id }: Race) =>
    ask({
      title: "End the race now?",
      content: [html("p", {}, "What has been handed in still counts, even if it is not graded yet.")],
      verb: "End the race",
      destructive: true,
      action: () => post(`${path}/${id}/end`),
    });
  const list = async () => {
    const races = await get<Pick<Race, "id" | "title" | "ranking" | "startsAt">[]>(path);
    const { timeZone } = part("office").dataset;
    const when = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short", timeZone });
    const rows = races.map(({ id, title, ranking, startsAt }) =>
      html(
        "li",
        {},
        html("a", { href: page(id) }, title),
        html("p", { class: "quiet" }, `${RANKINGS[ranking]} · ${when.format(new Date(startsAt))}`),
      ),
    );
    const none = html("p", { class: "quiet" }, "This class has had no race yet.");
    const download = html("li", {}, html("a", { class: "as-button", href: `${path}.csv` }, "Download all as CSV"));
    showDialog("Races", rows.length > 0 ? html("ul", { class: "past-races" }, ...rows, download) : none);
  };

  onClick("start-race", () => begin().catch(toastError));
  onClick("past-races", () => list().catch(toastError));
  onClick("end-race", () => race && end(race));
  part("race-time").append(raceClock(channel, () => race));
  channel.on("race", (news) => {
    race = news.race;
    part("now-racing").hidden = !race;
    part<HTMLButtonElement>("start-race").disabled = race?.over === false;
    if (!race) return;
    part("end-race").hidden = race.over;
    part<HTMLAnchorElement>("race-page").href = page(race.id);
    setText(part("race-title"), race.title);
    setText(part("race-summary"), raceSummary(race, true) + (race.hidden ? " · hidden from learners" : ""));
    part("leaders").replaceChildren(race.placings.length > 0 ? scoreboard(race, LEADERS) : "");
  });
}
