import { html, icon } from "../../page/dom";
import { isString, Stored } from "../../page/storage";
import { toast } from "../../page/toast";
import type { Channel } from "../channel";
import type { Workplace } from "../learner";
import type { Sent } from "../messages";

const RETRY_MS = 300;
/** A page is not pulled away from under someone's fingers. */
const QUIET_MS = 1500;

/** Takes a learner to the lesson that the class is sent to, once. After that a link leads back to it. */
export function startFollowing(channel: Channel, workplace: Workplace | undefined): HTMLElement {
  const link = html("a", { id: "class-lesson", class: "as-button", hidden: "" }, icon("send"), "Class lesson");
  let timer: number | undefined;
  let typedAt = Number.NEGATIVE_INFINITY;
  addEventListener("keydown", () => (typedAt = performance.now()), { capture: true });

  const mayLeave = () =>
    !document.hidden &&
    performance.now() - typedAt > QUIET_MS &&
    (workplace?.isSaved() ?? true) &&
    ![...document.querySelectorAll("dialog[open]:not(.show-dialog), [data-stay]")].some(
      (element) => element.getClientRects().length > 0,
    );

  const follow = (sent: Sent, followed: Stored<string>, waited: boolean) => {
    // Another tab may have gone meanwhile.
    if (followed.read() === sent.id) return;
    if (mayLeave()) {
      // With no storage to remember it in, going would make the other lessons unreachable.
      if (followed.write(sent.id)) location.assign(link.href);
      else toast(`The class is on “${sent.title}”.`, { "Go there": () => location.assign(link.href) });
      return;
    }
    if (!waited && workplace) toast(`The class is going to “${sent.title}”. You follow as soon as your work is saved.`);
    timer = setTimeout(() => follow(sent, followed, true), RETRY_MS);
  };

  channel.on("class", ({ sent }) => {
    clearTimeout(timer);
    link.hidden = true;
    if (!sent || !channel.me || channel.me.teacher) return;
    const followed = new Stored(`followed:${channel.me.id}`, isString);
    if (sent.lessonId === workplace?.lessonId) return void followed.write(sent.id);
    link.hidden = false;
    link.href = `${channel.pages}/lessons/${sent.lessonId}`;
    link.title = `The class is on “${sent.title}”`;
    follow(sent, followed, false);
  });
  return link;
}
