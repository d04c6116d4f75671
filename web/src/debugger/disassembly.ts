import { html, part } from "../page/dom";
import { hex } from "./figures";
import type { Instruction, Place } from "./messages";
import { ownPlace, type State } from "./state";

const same = (one: Place | null | undefined, other: Place | null | undefined) =>
  one?.file === other?.file && one?.line === other?.line;

/** The machine code round the selected line or the program counter, under the lines that it came from. */
export function startDisassembly(state: State): void {
  const trust = part("trust-editor");
  trust.addEventListener("change", () => {
    state.trustsEditor = trust.querySelector("input")?.checked ?? false;
    state.changed("text");
  });
  state.on(["program"], () => {
    const { program } = state.parts;
    trust.hidden = program?.state !== "image" || Object.keys(program.lines).length === 0;
  });

  let drawn = "";
  state.on(["code", "moment", "selection", "cause", "text", "view"], () => {
    if (state.view !== "code") return;
    const { code = [], moment, cause } = state.parts;
    const pc = cause && cause.pc >= 0 ? cause.pc : (moment?.pc ?? -1);
    const wanted = JSON.stringify([pc, state.selection, code, code.map(({ place }) => place && state.label(place))]);
    if (wanted === drawn) return;
    drawn = wanted;
    const list = part("instructions");
    list.replaceChildren(...code.flatMap((instruction, index) => rows(state, instruction, code[index - 1], pc)));
    const onItsLine = same(state.selection, ownPlace((cause ?? moment)?.calls));
    const kinds = [onItsLine ? ".current" : ".current.selected", ".selected", ".current"];
    const focus = kinds.map((kind) => list.querySelector<HTMLElement>(kind));
    const top = focus.find(Boolean)?.offsetTop ?? 0;
    if (top < list.scrollTop + 40 || top > list.scrollTop + list.clientHeight - 40)
      list.scrollTop = top - list.clientHeight / 3;
  });
}

function rows(state: State, instruction: Instruction, before: Instruction | undefined, pc: number): HTMLElement[] {
  const { address, place, mnemonic, operands, remark } = instruction;
  const newFunction = instruction.function !== before?.function;
  const heads: HTMLElement[] = newFunction ? [html("h2", {}, instruction.function)] : [];
  if (place && (newFunction || !same(place, before?.place))) {
    heads.push(html("p", { class: "origin" }, html("small", {}, state.label(place)), state.source(place)));
  }
  const row = html(
    "p",
    { class: "instruction" },
    html("small", {}, hex(address, 4).slice(2)),
    html("b", {}, mnemonic),
    html("span", {}, operands),
    html("i", {}, remark),
  );
  row.classList.toggle("selected", place !== null && same(place, state.selection));
  row.classList.toggle("current", address === pc);
  if (address === pc) row.ariaCurrent = "step";
  return [...heads, row];
}
