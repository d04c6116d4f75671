import { button, html, part, setText } from "../page/dom";
import { percent, quantity } from "../page/units";
import type { Call, Cpu } from "./messages";
import type { Source } from "./source";
import type { State } from "./state";

/** Where the CPU's time and the RAM go, and the calls that led to where the chip is paused. */
export function startCpu(state: State, source: Source): void {
  const name = ({ function: title, place }: Call) =>
    place && state.lineInEditor(place) > 0
      ? button({ class: "link" }, () => source.reveal(place, true), title)
      : html("span", {}, title);

  let listed = "";
  state.on(["cpu"], () => {
    const { cpu } = state.parts;
    if (!cpu) return;
    const body = part<HTMLTableSectionElement>("profile");
    const calls = JSON.stringify(cpu.functions.map((each) => [each.function, each.place]));
    if (calls !== listed) {
      listed = calls;
      const cells = (call: Call) => [html("th", { scope: "row" }, name(call)), html("td")];
      body.replaceChildren(...cpu.functions.map((call) => html("tr", {}, ...cells(call))));
    }
    cpu.functions.forEach(({ share }, index) => {
      const cell = body.rows[index]?.cells[1];
      cell?.style.setProperty("--share", String(share));
      if (cell) setText(cell, share < 0.0001 ? "< 0.01%" : percent(share));
    });
    setText(
      part("profile-title"),
      `Time by function${cpu.seconds > 0 ? `, last ${quantity(cpu.seconds, "s", 2)}` : ""}`,
    );
    showRam(cpu);
  });

  state.on(["moment", "text"], () => {
    const calls = state.parts.moment?.calls ?? [];
    part("calls-title").hidden = calls.length === 0;
    part("calls").replaceChildren(
      ...calls.map((call) => html("li", {}, name(call), html("small", {}, call.place ? state.label(call.place) : ""))),
    );
  });
}

function showRam({ ramBytes, variableBytes, stackBytes, deepestStackBytes }: Cpu): void {
  const freeBytes = ramBytes - variableBytes - deepestStackBytes;
  setText(part("variable-bytes"), `${variableBytes} B`);
  setText(part("stack-bytes"), `${stackBytes} B`);
  setText(part("deepest-stack"), `${deepestStackBytes} B`);
  setText(part("free-bytes"), freeBytes < 0 ? "none: the stack has run into the variables" : `${freeBytes} B`);
  [variableBytes, Math.max(0, freeBytes), deepestStackBytes].forEach((bytes, index) => {
    const stretch = part("ram-map").children[index];
    if (stretch instanceof HTMLElement) stretch.style.flexGrow = String(bytes);
  });
}
