import { ask } from "../../page/dialog";
import { html, onClick, part, setText } from "../../page/dom";
import { field } from "../../page/form";
import { get, put, remove } from "../../page/request";
import { toastError } from "../../page/toast";
import type { Channel } from "../channel";
import type { Tile } from "../messages";
import type { Grid } from "./grid";

interface Choice {
  id: string;
  title: string;
  /** Its assignment has not opened. */
  closed: boolean;
  hidden: boolean;
}

/** The class's lessons as they are now, with the one that most teams are on chosen. */
export async function lessonField(channel: Channel, grid: Grid, bar: (lesson: Choice) => string): Promise<HTMLElement> {
  const lessons = await get<Choice[]>(`${channel.api}/live/lessons`);
  const teamsOn = (id: string) => grid.tiles.filter(({ lessonId }) => lessonId === id).length;
  const likeliest = lessons.filter((lesson) => !bar(lesson)).sort((a, b) => teamsOn(b.id) - teamsOn(a.id))[0];
  const options = lessons.map((lesson) => {
    const why = bar(lesson);
    const option = new Option(why ? `${lesson.title} (${why})` : lesson.title, lesson.id, false, lesson === likeliest);
    option.disabled = why !== "";
    return option;
  });
  return field("Lesson", html("select", { name: "lessonId", required: "" }, ...options));
}

export function presentTeam(channel: Channel, { id, name, lessonId }: Tile): void {
  ask({
    title: `Present ${name}`,
    content: [
      html("p", {}, "Everyone in the class will see this bench’s code, glass and scope, and cannot change them."),
      html("p", { class: "quiet" }, "The team is told, and goes on working."),
    ],
    verb: "Present",
    action: () => put(`${channel.api}/presenting`, { teamId: id, lessonId }),
  });
}

/** Sending the class to a lesson, and presenting. */
export function startLeading(channel: Channel, grid: Grid): void {
  const send = async () =>
    ask({
      title: "Send the class to a lesson",
      content: [
        await lessonField(channel, grid, ({ closed }) => (closed ? "not open yet" : "")),
        html(
          "p",
          { class: "quiet" },
          "Everyone goes there once their work is saved. So do latecomers, for three hours.",
        ),
      ],
      verb: "Send the class",
      action: ({ lessonId }) => put(`${channel.api}/sent`, { lessonId }),
    });
  const demonstrate = async () =>
    ask({
      title: "Demonstrate on your own bench",
      content: [
        await lessonField(channel, grid, () => ""),
        html("p", { class: "quiet" }, "Nobody sees your bench until you press Present there."),
      ],
      verb: "Open my bench",
      action: ({ lessonId }) => location.assign(`${channel.pages}/lessons/${lessonId}`),
    });
  onClick("send-class", () => send().catch(toastError));
  onClick("demonstrate", () => demonstrate().catch(toastError));
  onClick("stop-sending", () => remove(`${channel.api}/sent`).catch(toastError));
  onClick("stop-presenting", () => remove(`${channel.api}/presenting`).catch(toastError));
  channel.on("class", ({ sent, presenting }) => {
    part("now-sent").hidden = !sent;
    setText(part("sent-title"), sent?.title ?? "");
    part("now-presenting").hidden = !presenting;
    grid.showPresented(presenting?.teamId);
    if (!presenting) return;
    const link = part<HTMLAnchorElement>("presented-name");
    link.href = channel.benchPage(presenting.teamId, presenting.lessonId);
    setText(link, `${presenting.name} · ${presenting.title}`);
  });
}
