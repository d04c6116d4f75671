import { html, icon, part, setText } from "../page/dom";
import { hex } from "./figures";
import type { Register } from "./messages";
import type { State } from "./state";

const BITS = [7, 6, 5, 4, 3, 2, 1, 0];
const WORKING_REGISTERS = 32;

type Update = (values: number[], paused: boolean) => void;

/** Each peripheral in a line of words, which opens into its registers and their bits. */
export function startRegisters(state: State): void {
  let updates: Update[] = [];
  let meanings: HTMLElement[] = [];

  state.on(["program"], () => {
    const peripherals = state.parts.program?.peripherals ?? [];
    if (updates.length > 0 || peripherals.length === 0) return;
    meanings = peripherals.map(() => html("span"));
    const groups = peripherals.map(({ name, registers }) => ({ name, views: registers.map(registerView) }));
    const working = Array.from({ length: WORKING_REGISTERS }, (_, number) => workingView(number));
    updates = [...groups.flatMap(({ views }) => views), ...working].map(({ update }) => update);
    part("peripherals").replaceChildren(
      ...groups.map(({ name, views }, index) =>
        group(`${name}: `, meanings[index] ?? "", ...views.map(({ element }) => element)),
      ),
      group(
        "Working registers: ",
        "r0 to r31",
        html("div", { class: "working" }, ...working.map(({ element }) => element)),
      ),
    );
  });

  state.on(["registers", "program"], () => {
    const { registers } = state.parts;
    part("peripherals").hidden = !registers?.values.length;
    if (!registers) return;
    for (const update of updates) update(registers.values, state.paused);
    meanings.forEach((meaning, index) => {
      setText(meaning, registers.meanings[index] ?? "");
      meaning.closest("details")?.classList.toggle("idle", /^(off|stopped|ready|sleep not)/.test(meaning.textContent));
    });
  });
}

function group(name: string, meaning: Node | string, ...content: Node[]): HTMLElement {
  const summary = html("summary", {}, icon("right"), html("span", {}, html("b", {}, name), meaning));
  return html("details", {}, summary, ...content);
}

function registerView({ name, address, bits }: Register): { element: HTMLElement; update: Update } {
  const figure = html("code");
  const cells = (bits.length > 0 ? BITS : []).map((bit) => ({ bit, digit: html("b"), name: bits[bit] ?? "" }));
  const strip = cells.map(({ digit, name }) =>
    html("span", name ? {} : { class: "unnamed" }, html("small", {}, name), digit),
  );
  const element = html("div", { class: "register", "data-register": name }, html("code", {}, name), figure);
  if (strip.length > 0) element.append(html("div", { class: "bits" }, ...strip));
  const update: Update = (values, paused) => {
    const value = values[address] ?? 0;
    change(figure, strip.length > 0 ? hex(value) : `${value} = ${hex(value)}`, paused);
    for (const { bit, digit } of cells) {
      setText(digit, String((value >> bit) & 1));
      digit.parentElement?.classList.toggle("set", ((value >> bit) & 1) === 1);
    }
  };
  return { element, update };
}

function workingView(number: number): { element: HTMLElement; update: Update } {
  const figure = html("code");
  return {
    element: html("span", {}, html("small", {}, `r${number} `), figure),
    update: (values, paused) => change(figure, hex(values[number] ?? 0), paused),
  };
}

function change(figure: HTMLElement, text: string, paused: boolean): void {
  figure.classList.toggle("changed", paused && figure.textContent !== "" && figure.textContent !== text);
  setText(figure, text);
}
