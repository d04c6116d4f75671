import { button, html, icon, setText } from "../../page/dom";
import { put, remove } from "../../page/request";
import { toastError } from "../../page/toast";
import { takeHand } from "../acts";
import type { Channel } from "../channel";
import type { Workplace } from "../learner";

/** A teacher's buttons at a bench: present it, and go on to the next raised hand. */
export function startTeaching(channel: Channel, { teamId, lessonId }: Workplace): HTMLElement[] {
  const path = `${channel.api}/presenting`;
  const [presentLabel, nextLabel] = [html("span"), html("span")];
  let onAir = false;
  const toggle = () => (onAir ? remove(path) : put(path, { teamId, lessonId })).catch(toastError);
  const present = button({ id: "present", hidden: "" }, toggle, icon("screen"), presentLabel);
  const next = button(
    { id: "next-hand", class: "is-raised", hidden: "" },
    () => takeHand(channel, "next"),
    icon("hand"),
    nextLabel,
  );
  channel.on("class", ({ presenting }) => {
    onAir = presenting?.teamId === teamId && presenting.lessonId === lessonId;
    present.hidden = !channel.me?.teacher;
    present.classList.toggle("is-on-air", onAir);
    setText(presentLabel, onAir ? "Stop presenting" : "Present");
  });
  channel.on("hands", ({ hands }) => {
    next.hidden = hands.length === 0;
    next.title = `Help ${hands[0]?.name}`;
    setText(nextLabel, `Next of ${hands.length}`);
  });
  return [next, present];
}
