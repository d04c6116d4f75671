import { html, part } from "../page/dom";
import { colourOf } from "./cursors";
import type { Presence } from "./messages";

const MOST_SHOWN = 3;
const DOING = { member: "", helper: " is helping", watcher: " is watching" };

/** Who is at the bench, in the top bar. */
export class Company {
  private readonly list = html("ul", { id: "people", "aria-label": "At this bench", "aria-live": "polite" });
  private shown = "";

  constructor(private readonly me: Pick<Presence, "name" | "role">) {
    part("company").append(this.list);
  }

  show(people: Presence[]): void {
    const isSame = (a: typeof this.me, b: typeof this.me) => a.name === b.name && a.role === b.role;
    const others = people
      .filter((person, index) => !isSame(person, this.me) && people.findIndex((one) => isSame(one, person)) === index)
      // A teacher is never among those left out.
      .sort((a, b) => Number(a.role === "member") - Number(b.role === "member"));
    const items = others.slice(0, MOST_SHOWN).map(({ name, role }) => {
      const kind = `${role} ${colourOf(name, people)}`;
      return html("li", { class: kind, title: name + DOING[role] }, html("span", {}, name), DOING[role]);
    });
    const more = others.slice(MOST_SHOWN).map(({ name }) => name);
    if (more.length > 0) items.push(html("li", { title: more.join(", ") }, `+${more.length}`));
    const shown = items.map(({ outerHTML }) => outerHTML).join();
    if (shown !== this.shown) this.list.replaceChildren(...items);
    this.shown = shown;
  }
}
