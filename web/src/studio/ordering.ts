// What the lists of a course's lessons and of a class's have in common.
import { button, html, icon } from "../page/dom";
import type { Listing } from "./editions";

/** Buttons that give the list with one item moved or gone. They have keys, so that the focus can follow the item. */
export function orderButtons(
  items: string[],
  item: string,
  title: string,
  changed: (items: string[]) => void,
): HTMLElement {
  const index = items.indexOf(item);
  const others = items.filter((other) => other !== item);
  const tool = (verb: string, mark: string, result: string[] | undefined) => {
    const attributes = {
      class: `plain ${verb === "Move up" ? "flipped" : ""}`,
      "data-key": `${verb} ${item}`,
      title: verb,
      "aria-label": `${verb}: ${title}`,
      "aria-disabled": String(!result),
    };
    return button(attributes, () => result && changed(result), icon(mark));
  };
  const at = (place: number) =>
    place in items ? [...others.slice(0, place), item, ...others.slice(place)] : undefined;
  return html(
    "span",
    { class: "order" },
    tool("Move up", "down", at(index - 1)),
    tool("Move down", "down", at(index + 1)),
    tool("Take out", "cross", others),
  );
}

export function lessonPicker(listings: Listing[]): HTMLSelectElement {
  const options = (label: string, own: boolean) => {
    const those = listings.filter(({ number }) => number > 0 === own);
    return those.length > 0
      ? html("optgroup", { label }, ...those.map(({ source, title }) => html("option", { value: source }, title)))
      : "";
  };
  return html(
    "select",
    { name: "source", "aria-label": "Lesson" },
    options("Your published lessons", true),
    options("This server’s lessons", false),
  );
}
