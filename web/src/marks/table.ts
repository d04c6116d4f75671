import { html } from "../page/dom";

type Content = Node | string;

/** A table in which each row's first cell is its heading. */
export function table(headings: string[], rows: Content[][]): HTMLTableElement {
  const cell = (content: Content, index: number) =>
    index === 0 ? html("th", { scope: "row" }, content) : html("td", {}, content);
  return html(
    "table",
    { class: "rows marks-rows" },
    html("thead", {}, html("tr", {}, ...headings.map((heading) => html("th", { scope: "col" }, heading)))),
    html("tbody", {}, ...rows.map((cells) => html("tr", {}, ...cells.map(cell)))),
  );
}

/** Something, and a smaller line under it. */
export const twoLines = (first: Content, second: Content) =>
  html("div", { class: "two-lines" }, html("span", {}, first), html("small", {}, second));
