import { showDialog } from "../page/dialog";
import { button, html, icon } from "../page/dom";
import { messageOf, post } from "../page/request";
import { toast } from "../page/toast";
import { count } from "../page/units";
import { type Draft, freeName } from "./draft";
import { namesIn, undoably } from "./lists";
import { type Value, Words, type YamlFile } from "./yaml-file";

type Item = Record<string, Value>;

export interface Proposal {
  name: string;
  title: string;
  measured: string;
  recommended: boolean;
  check: Item;
}

export interface Proposals {
  scenarios: Item[];
  checks: Proposal[];
}

/** A reading such as "42" is text, and keeps its quotes. */
function quoted(value: Value): Value {
  if (typeof value === "string") return new Words(value);
  if (Array.isArray(value)) return value.map(quoted);
  return typeof value === "object" ? new Map(Object.entries(value).map(([key, each]) => [key, quoted(each)])) : value;
}

/** Takes the place of any check of its name. It needs only checks that come before it. */
function accept(manifest: YamlFile, { scenarios }: Proposals, { name, check }: Proposal): void {
  if (manifest.items(["scenarios"]).length === 0) {
    for (const scenario of scenarios) manifest.append(["scenarios"], quoted(scenario));
  }
  const names = namesIn(manifest, ["checks"]);
  const place = names.indexOf(name);
  const { needs, ...rest } = check;
  const earlier = place < 0 ? names : names.slice(0, place);
  const item = quoted(Array.isArray(needs) && needs.every((need) => earlier.includes(String(need))) ? check : rest);
  if (place < 0) manifest.append(["checks"], item);
  else manifest.set(["checks", place], item);
}

/** Runs the solution, and lets the author take what is proposed from it. */
export async function propose(draft: Draft): Promise<void> {
  const body = html(
    "div",
    { class: "form" },
    html("p", { role: "status" }, "Running the solution, and measuring it…"),
    html("progress", { "aria-label": "Measuring" }),
  );
  const dialog = showDialog("Checks from the solution", body);
  dialog.classList.add("roomy");

  try {
    await draft.saver.flush();
    body.replaceChildren(...choices(draft, await post<Proposals>(`${draft.api}/proposals`), () => dialog.close()));
    body.querySelector<HTMLElement>(".primary")?.focus();
  } catch (error) {
    body.replaceChildren(html("p", { class: "problem", role: "alert" }, messageOf(error)));
  }
}

/** Adds the check of one of those kinds that the solution suggests, under a name of its own. False if it suggests none. */
export async function addProposed(draft: Draft, kinds: string[]): Promise<boolean> {
  await draft.saver.flush();
  const proposals = await post<Proposals>(`${draft.api}/proposals`);
  const fitting = proposals.checks.filter(({ check }) => kinds.some((kind) => kind in check));
  const proposal = fitting.find(({ recommended }) => recommended) ?? fitting[0];
  if (!proposal) {
    toast("The solution keeps to no such check for a whole scenario. Add one for a part of the time.", {
      "Go to the checks": () => draft.openTab("checks"),
    });
    return false;
  }
  const name = freeName(proposal.name, namesIn(draft.manifest, ["checks"]));
  undoably(draft, `Added the check “${proposal.title}”.`, () =>
    accept(draft.manifest, proposals, { ...proposal, name, check: { ...proposal.check, name } }),
  );
  return true;
}

function choices(draft: Draft, proposals: Proposals, done: () => void): HTMLElement[] {
  const { manifest } = draft;
  const { checks, scenarios } = proposals;
  const names = namesIn(manifest, ["checks"]);
  const row = (proposal: Proposal) => {
    const { name, title, measured, recommended } = proposal;
    const verb = names.includes(name) ? "Replace" : "Add";
    const take = button(
      { "aria-label": `${verb} ${name}` },
      () => {
        accept(manifest, proposals, proposal);
        draft.refresh();
        take.replaceChildren(icon("tick"), "Taken");
        take.ariaLabel = `${name} is taken`;
      },
      verb,
    );
    const pill = recommended ? html("span", { class: "pill is-good" }, "recommended") : "";
    return html(
      "li",
      {},
      html("div", {}, html("b", {}, title), " ", pill, html("p", { class: "quiet" }, measured)),
      take,
    );
  };
  const recommended = checks.filter((proposal) => proposal.recommended);
  const takeAll = () => {
    done();
    undoably(draft, `The lesson has the ${recommended.length} recommended checks.`, () => {
      for (const proposal of recommended) accept(manifest, proposals, proposal);
    });
  };
  const runs = scenarios.length > 0 ? ` They come with ${count(scenarios.length, "scenario")} to run in.` : "";
  return [
    html("p", {}, `The solution passes each of these.${runs}`),
    html("ul", { class: "lines" }, ...checks.map(row)),
    html(
      "div",
      { class: "actions" },
      button({}, done, "Done"),
      button({ class: "primary" }, takeAll, `Take the ${recommended.length} recommended`),
    ),
  ];
}
