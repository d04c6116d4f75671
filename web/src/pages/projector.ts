// The room's large screen: the presented bench, or else the race. With a race in its address, that race alone.
import { Channel } from "../live/channel";
import type { Presenting, Race } from "../live/messages";
import { publicScoreboard, raceClock, raceSummary } from "../live/scoreboard";
import { Stage } from "../live/stage";
import { onClick, part, setText } from "../page/dom";
import { get } from "../page/request";
import { toastError } from "../page/toast";

const ROWS_IN_A_COLUMN = 10;
const MOST_COLUMNS = 3;

const { class: classId = "", race: raceId } = part("projector").dataset;
const channel = new Channel(classId);
let presenting: Presenting | null = null;
let race: Race | null = null;

part("projector-stage").append(new Stage(channel).element);
part("projector-time").append(raceClock(channel, () => race));
const askForStage = channel.subscribe("stage", () => presenting !== null);

function show(): void {
  part("projector-stage").hidden = !presenting;
  part("projector-race").hidden = presenting !== null || !race;
  part("projector-idle").hidden = presenting !== null || race !== null || Boolean(raceId);
  part("projector-time").hidden = !race || (presenting !== null && race.over);
  const title = presenting ? `${presenting.name} · ${presenting.title}` : race && `Race · ${race.title}`;
  setText(part("projector-title"), title ?? part("projector-title").dataset.idle ?? "");
}

function showRace(news: Race | null): void {
  race = news;
  show();
  if (!race) return;
  const columns = Math.min(MOST_COLUMNS, Math.ceil(race.placings.length / ROWS_IN_A_COLUMN));
  setText(part("projector-summary"), raceSummary(race, !race.hidden));
  part("projector-board").dataset.columns = String(race.hidden ? 1 : columns);
  part("projector-board").replaceChildren(publicScoreboard(race, channel.me?.teamId));
}

channel.reloadWhenShutOut();
channel.on("class", (news) => {
  if (raceId) return;
  const changed = (presenting === null) !== (news.presenting === null);
  presenting = news.presenting;
  show();
  if (changed) askForStage();
});
channel.on("race", (news) => {
  if (!raceId || news.race?.id === raceId) showRace(news.race);
  else get<Race>(`${channel.api}/races/${raceId}`).then(showRace, toastError);
});
onClick("full-screen", () =>
  (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()).catch(
    toastError,
  ),
);
