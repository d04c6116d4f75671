import { showDialog } from "../../page/dialog";
import { button, html, icon, setText } from "../../page/dom";
import { toast } from "../../page/toast";
import type { Channel } from "../channel";
import type { Race } from "../messages";
import { publicScoreboard, raceClock, raceSummary } from "../scoreboard";
import { ordinal } from "../words";

/** The race's clock and the team's place, on a button that opens the scoreboard. */
export function startRacing(channel: Channel): HTMLElement {
  let race: Race | null = null;
  const place = html("span");
  const board = html("div", { class: "race-sheet" });
  const element = button(
    { id: "race", hidden: "", title: "Show the scoreboard" },
    () => race && showDialog(`Race: ${race.title}`, board),
    icon("flag"),
    html("span", { class: "unseen" }, "Race"),
    raceClock(channel, () => race),
    place,
  );
  channel.on("race", (news) => {
    const before = race;
    race = news.race;
    element.hidden = !race;
    if (!race) return;
    const own = race.placings.find(({ teamId }) => teamId === channel.me?.teamId);
    setText(place, own?.place ? `· ${ordinal(own.place)}` : "");
    board.replaceChildren(
      html("p", { class: "quiet" }, raceSummary(race, !race.hidden)),
      publicScoreboard(race, channel.me?.teamId),
    );
    if (race.over && before?.id === race.id && !before.over) {
      toast("The race is over.", { Results: () => element.click() });
    }
  });
  return element;
}
