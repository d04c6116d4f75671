import { button, html, icon, part, setText } from "../page/dom";
import type { Variable } from "./messages";
import type { State } from "./state";

const MOST_OPEN = 40;
const NONE = {
  none: "",
  reading: "",
  sources: "This program has no global or static variables. Local ones live in the CPU’s registers and on the stack.",
  image: "This file names no variables. A HEX file never does; an ELF file does best if it is built with -gdwarf-2.",
};

/** The tree of variables. Its rows stay in place while their values change, so that the focus does too. */
export class Variables {
  /** The paths of the rows that are open, oldest first. */
  open: string[] = [];
  private rows = new Map<string, HTMLTableRowElement>();

  constructor(
    private readonly state: State,
    private readonly opened: () => void,
  ) {
    state.on(["variables", "program"], () => this.show());
  }

  private show(): void {
    const { variables, program } = this.state.parts;
    const rows = new Map(
      (variables ?? []).map((variable) => {
        const key = [variable.path, variable.type, variable.memory, variable.opens].join();
        return [key, this.fill(this.rows.get(key) ?? this.row(variable), variable)];
      }),
    );
    for (const [key, row] of this.rows) if (!rows.has(key)) row.remove();
    const body = part<HTMLTableSectionElement>("variable-rows");
    [...rows.values()].forEach((row, index) => {
      if (body.rows[index] !== row) body.insertBefore(row, body.rows[index] ?? null);
    });
    this.rows = rows;
    setText(part("no-variables"), variables?.length === 0 && program ? NONE[program.state] : "");
  }

  private row({ path, depth, name, type, memory, function: owner, opens }: Variable): HTMLTableRowElement {
    const title = html("code", {}, name);
    const home = [memory === "RAM" ? "" : memory, owner].filter(Boolean).map((words) => `, in ${words}`);
    const head = html(
      "th",
      { scope: "row" },
      opens ? button({}, () => this.toggle(path), icon("right"), title) : title,
      html("small", {}, type, ...home),
    );
    head.style.setProperty("--depth", String(depth));
    return html("tr", { "data-path": path }, head, html("td", {}, html("code"), html("small")));
  }

  private fill(row: HTMLTableRowElement, { path, depth, value, bits, memory }: Variable): HTMLTableRowElement {
    const [figure, detail] = row.cells[1]?.children ?? [];
    if (!figure || !detail) return row;
    const removed = depth === 0 && memory === "";
    row.classList.toggle("changed", this.state.paused && figure.textContent !== "" && figure.textContent !== value);
    row.querySelector("button")?.setAttribute("aria-expanded", String(this.open.includes(path)));
    setText(figure, value);
    setText(detail, !removed ? bits : value ? "built into the code" : "removed by the optimiser");
    return row;
  }

  private toggle(path: string): void {
    const others = this.open.filter((other) => other !== path);
    this.open = others.length < this.open.length ? others : [...others, path].slice(-MOST_OPEN);
    this.opened();
  }
}
