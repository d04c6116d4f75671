import { Channel } from "../live/channel";
import { startFilters } from "../live/wall/filters";
import { Grid } from "../live/wall/grid";
import { presentTeam, startLeading } from "../live/wall/leading";
import { startQueue } from "../live/wall/queue";
import { startRaces } from "../live/wall/races";
import { part, setText } from "../page/dom";

const channel = new Channel(part("office").dataset.class ?? "");
const grid = new Grid(channel, part("benches"), (tile) => presentTeam(channel, tile));
const refresh = startFilters(grid);
startQueue(channel);
startLeading(channel, grid);
startRaces(channel, grid);

channel.reloadWhenShutOut();
channel.subscribe("wall", () => true);
channel.on("wall", (news) => {
  if (grid.take(news)) refresh();
  channel.send({ type: "seen" });
});
channel.on("hands", ({ hands }) => {
  grid.showHands(hands);
  grid.arrange();
});
channel.on("hello", () => setText(part("wall-trouble"), ""));
channel.on("lost", (refusal) => {
  setText(part("wall-trouble"), refusal?.message ?? "Connection lost, so the wall is out of date. Reconnecting…");
});
