import { button, html, icon, part, setText, showChoice } from "../page/dom";
import { startMenu } from "../page/menu";
import { rove } from "../page/roving";
import { toast } from "../page/toast";
import type { Surroundings } from "./debugger";
import type { Source } from "./source";
import type { State } from "./state";

const LONGEST_TEXT = 200;

/** The bench's breakpoints, which a team shares: their menu, and the setting of one on a line. */
export class Breakpoints {
  /** A click in the gutter may come before the program's lines are known. */
  private waiting: { file: string; line: number } | undefined;

  constructor(
    private readonly state: State,
    private readonly around: Surroundings,
    private readonly source: Source,
  ) {
    startMenu(part("breakpoint-menu"));
    this.startPins();
    this.startDc();
    state.on(["breakpoints", "program", "text"], () => this.show());
    state.on(["program"], () => this.waiting && this.toggle(this.waiting.file, this.waiting.line));
  }

  toggle(file: string, line: number): void {
    const { program, breakpoints } = this.state.parts;
    this.waiting = !program || program.state === "reading" ? { file, line } : undefined;
    if (this.waiting) return;
    const map = this.state.lines(file);
    if (!map) {
      toast("An ELF or HEX file is running. If it was built from these sources, say so under Disassembly.");
      return;
    }
    const old = breakpoints?.lines.find((each) => each.file === file && map.inEditor(each.line, each.below) === line);
    const { line: builtLine, below } = old ?? map.anchor(line);
    const source = this.around.workspace.files.find(({ name }) => name === file)?.text ?? "";
    const text = source.split("\n", line)[line - 1]?.trim().slice(0, LONGEST_TEXT) ?? "";
    const typed = map.isAsBuilt(line) ? undefined : { line, text };
    this.around.order({ type: "break-line", file, line: builtLine, below, typed, on: !old });
  }

  private startPins(): void {
    const { setup, order } = this.around;
    const rows = new Map<string, HTMLInputElement[]>();
    const pins = setup.board.nodes.map((node, index) => ({ ...node, index })).filter(({ pin }) => pin >= 0);
    for (const { name, label, pin, index } of pins.sort((one, other) => one.pin - other.pin)) {
      const box = html("input", { type: "checkbox", class: "unseen", "data-node": index });
      box.addEventListener("click", (event) => {
        // The tick follows the bench, which may refuse.
        event.preventDefault();
        order({ type: "break-pin", node: index, on: box.checked });
      });
      const chip = html("label", { title: label }, box, name);
      chip.style.gridColumn = String((pin % 8) + 1);
      part("pin-breakpoints").append(chip);
      rows.set(name.charAt(1), [...(rows.get(name.charAt(1)) ?? []), box]);
    }
    rove([...rows.values()]);
  }

  private startDc(): void {
    const { setup, order } = this.around;
    const on = part<HTMLInputElement>("dc-on");
    const segment = part<HTMLSelectElement>("dc-segment");
    const limit = part<HTMLInputElement>("dc-limit");
    part("dc-breakpoint").hidden = setup.board.segments.length === 0;
    segment.append(...setup.board.segments.map(({ name }, index) => new Option(`segment ${name}`, String(index))));
    for (const input of [on, segment, limit]) {
      input.addEventListener("change", () => {
        if (on.checked && !limit.reportValidity()) on.checked = false;
        order({ type: "break-dc", segment: Number(segment.value), volts: on.checked ? limit.valueAsNumber / 1000 : 0 });
      });
    }
    this.state.on(["breakpoints"], () => {
      const dc = this.state.parts.breakpoints?.dc;
      on.checked = (dc?.volts ?? 0) > 0;
      if (!dc || !on.checked) return;
      showChoice(segment, String(dc.segment));
      limit.valueAsNumber = Math.round(dc.volts * 1000);
    });
  }

  private show(): void {
    const { lines = [], nodes = [], dc } = this.state.parts.breakpoints ?? {};
    setText(part("breakpoint-count"), String(lines.length + nodes.length + (dc?.volts ? 1 : 0) || ""));
    for (const box of part("pin-breakpoints").querySelectorAll("input")) {
      box.checked = nodes.includes(Number(box.dataset.node));
    }
    part("line-breakpoints").replaceChildren(
      ...lines.map(({ file, line, below }) => {
        const label = `${file}:${this.state.lines(file)?.inEditor(line, below) || line + below}`;
        const remove = () => this.around.order({ type: "break-line", file, line, below, on: false });
        const text = html("code", {}, below === 0 ? this.state.source({ file, line }) : "");
        return html(
          "li",
          {},
          button({}, () => this.source.reveal({ file, line }, true), label, text),
          button({ class: "plain", "aria-label": `Remove the breakpoint at ${label}` }, remove, icon("cross")),
        );
      }),
    );
    for (const control of part("breakpoint-menu").querySelectorAll("input, select, .plain")) {
      control.toggleAttribute("disabled", !this.state.mayTouch);
    }
  }
}
