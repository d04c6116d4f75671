import { button, html, icon, setText } from "../../page/dom";
import { isString, Stored } from "../../page/storage";
import type { Channel } from "../channel";
import type { Presenting } from "../messages";
import { Stage } from "../stage";
import { notice } from "./notice";

/** Shows a learner the presented bench, over their page. Its own team is told instead, and goes on working. */
export function startAudience(channel: Channel): HTMLElement {
  const putAside = new Stored("put-aside", isString, () => sessionStorage);
  // It takes the focus, so that the next space that a learner types does not press a button.
  const title = html("h2", { id: "show-title", tabindex: -1, autofocus: "" });
  const aside = button({ id: "put-aside" }, () => dialog.close(), "Put aside");
  const head = html("div", { class: "show-head" }, icon("screen"), title, aside);
  const dialog = html("dialog", { class: "show-dialog", "aria-labelledby": "show-title" }, head);
  const ask = channel.subscribe("stage", () => dialog.open);
  const label = html("span");
  let presenting: Presenting | null = null;
  let stage: Stage | undefined;
  let withdraw = () => {};

  const show = () => {
    // Moving a dialog that is open would drop it from the top of the page.
    if (dialog.open) return;
    stage ??= new Stage(channel);
    dialog.append(stage.element);
    document.body.append(dialog);
    dialog.showModal();
    ask();
  };
  const element = button({ id: "presented", class: "is-on-air", hidden: "" }, show, icon("screen"), label);
  dialog.addEventListener("close", () => {
    if (dialog.open) return;
    if (presenting) putAside.write(presenting.id);
    dialog.remove();
    ask();
  });
  // The page's own keys, such as the one for Run, are not for a bench that is only watched.
  dialog.addEventListener("keydown", (event) => event.stopPropagation());

  channel.on("class", (news) => {
    if (channel.me?.teacher) return;
    const isNew = news.presenting?.id !== presenting?.id;
    if (isNew) withdraw();
    presenting = news.presenting;
    element.hidden = !presenting;
    if (!presenting) return dialog.close();
    const ours = presenting.teamId === channel.me?.teamId;
    setText(title, `${presenting.name} · ${presenting.title}`);
    setText(label, ours ? "You are presented" : "Presentation");
    element.title = `The class is shown the bench of ${presenting.name}`;
    if (!isNew || putAside.read() === presenting.id) return;
    if (!ours) return show();
    dialog.close();
    withdraw = notice(`Your teacher is showing your bench for “${presenting.title}” to the whole class.`);
  });
  return element;
}
