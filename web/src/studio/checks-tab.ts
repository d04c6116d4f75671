import { button, html } from "../page/dom";
import { count } from "../page/units";
import { KINDS } from "./check-kinds";
import { type Draft, freeName, type Tab } from "./draft";
import { Fields, selectBox } from "./fields";
import { addCard, type Card, cards, fold, grid, namesIn, renameButton, replaceIn, section, unreadable } from "./lists";
import { answersOf, places, setAnswer } from "./programs";
import { propose } from "./proposals";
import { scenarios, steadyRun, variants } from "./scenarios";
import type { Path } from "./yaml-file";

const CHECKS = ["checks"];

export function checksTab(draft: Draft): Tab {
  const form = new Fields(draft, draft.manifest);
  const add = (key: string) => {
    const { title = "", initial = "" } = KINDS[key] ?? {};
    const name = freeName(
      key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
      namesIn(form.file, CHECKS),
    );
    if (form.file.items(["scenarios"]).length === 0) form.file.append(["scenarios"], steadyRun("steady"));
    addCard(form, CHECKS, { name, title, [key]: initial }, "title");
  };
  const checks = () => {
    const kinds = Object.entries(KINDS).map(([key, { label }]): [string, string] => [key, label]);
    const kind = selectBox({ name: "kind", "aria-label": "Kind of check" }, kinds, "display", () => undefined);
    return section(
      "Checks",
      "A check measures the glass, never the source. The lesson is passed when all hold.",
      [button({ id: "propose", class: "primary" }, () => propose(draft), "Propose checks from the solution")],
      cards(form, CHECKS, (item, index) => check(form, item, index)),
      html(
        "div",
        { class: "toolbar" },
        kind,
        button({ name: "Add this check" }, () => add(kind.value), "Add this check"),
      ),
    );
  };
  return {
    view: "bench",
    render: () => (form.file.readable ? [checks(), scenarios(form), variants(form)] : unreadable(draft, form.file)),
  };
}

function check(form: Fields, item: Path, index: number): Card {
  const { draft, file } = form;
  const at = (key: string) => [...item, key];
  const name = file.text(at("name"));
  const key = file.keys(item).find((each) => Object.hasOwn(KINDS, each)) ?? "";
  const kind = KINDS[key];
  const window = [
    form.some("Only in these scenarios", at("in"), namesIn(file, ["scenarios"])),
    form.text("From", at("from"), { example: "as the scenario" }),
    form.text("To", at("to"), { example: "its end" }),
    form.text("In stretches of", at("stretch"), { example: "as the scenario" }),
  ];
  const more = grid(
    form.text("Advice, added to a failure", at("advice"), { words: true }),
    form.some("Earns no points without", at("needs"), namesIn(file, CHECKS).slice(0, index)),
    ...(kind?.timed ? window : []),
  );
  return {
    name,
    summary: () => [
      html("b", {}, file.text(at("title"))),
      html("code", {}, name),
      html("span", { class: "quiet" }, count(Number(file.text(at("weight"))) || 1, "point")),
    ],
    fields: [
      form.text("Title, which the learner reads", at("title"), { words: true }),
      ...(kind?.fields(form, at(key), (answer) => setAnswer(draft.folder, "solution", name, answer)) ?? []),
      form.text("Points", at("weight"), { example: "1" }),
      html("div", { class: "wide" }, fold(`${item.join(".")}.more`, ["Advice, dependence and timing"], more)),
    ],
    tools: [renameButton(form, item, (from, to) => follow(draft, from, to))],
    removed: () => follow(draft, name),
  };
}

/** Takes a check's new name to all that refers to it. A wrong answer whose check is gone is left for the author to see to. */
function follow({ manifest, folder }: Draft, from: string, to?: string): void {
  for (const item of manifest.items(CHECKS)) replaceIn(manifest, [...item, "needs"], from, to);
  for (const wrong of manifest.keys(["wrong"])) {
    if (to && manifest.text(["wrong", wrong]) === from) manifest.set(["wrong", wrong], to);
  }
  for (const place of places(folder)) {
    if (to) answersOf(folder, place).renameKey([from], to);
    else setAnswer(folder, place, from, "");
  }
}
