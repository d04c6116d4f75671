// The forms of a board's resistors and inputs.
import { html } from "../page/dom";
import { freeName } from "./draft";
import { asChoices, type Fields, LIST } from "./fields";
import { addButton, addCard, type Card, cards, namesIn, section } from "./lists";
import type { Path } from "./yaml-file";

const RESISTORS = ["resistors"];
const INPUTS = ["inputs"];
const ROLES = { toVcc: "to Vcc", toGnd: "to ground", series: "in series", ohms: "" };

export function resistors(form: Fields, nodes: string[]): HTMLElement {
  const atPins = () => addCard(form, RESISTORS, { pins: [], toVcc: "10k", toGnd: "10k" }, "pins");
  const between = () => addCard(form, RESISTORS, { between: [nodes[0] ?? "", "gnd"], ohms: "47k" }, "between.0");
  return section(
    "Resistors",
    "",
    [addButton("At pins", atPins), addButton("Between two nodes", between)],
    cards(form, RESISTORS, (item, index) => resistor(form, item, index, nodes)),
  );
}

function resistor(form: Fields, item: Path, index: number, nodes: string[]): Card {
  const { file } = form;
  const at = (...keys: Path) => [...item, ...keys];
  const end = { known: [...nodes, "vcc", "gnd"], keep: true };
  const between = [
    form.text("From", at("between", 0), end),
    form.text("To", at("between", 1), { ...end, hint: "A new name makes a new node." }),
    form.text("Ohms", at("ohms"), { example: "47k" }),
  ];
  const atPins = [
    form.text("At each of these pins", at("pins"), { example: "PD0, PD1, PD2", keep: true }, LIST),
    form.text("To Vcc", at("toVcc"), { example: "none" }),
    form.text("To ground", at("toGnd"), { example: "none" }),
    form.text("In series", at("series"), { example: "none" }),
  ];
  const values = () =>
    Object.entries(ROLES).flatMap(([key, role]) => (file.has(at(key)) ? [`${file.text(at(key))} ${role}`] : []));
  return {
    name: `resistors ${index + 1}`,
    summary: () => [
      html("b", {}, file.list(at("pins")).join(", ") || file.list(at("between")).join(" to ")),
      html("span", { class: "quiet" }, values().join(", ")),
    ],
    fields: [
      ...(file.has(at("between")) ? between : atPins),
      form.text("Learners may swap, as", at("adjustable"), { example: "no", known: ["bias"] }),
    ],
  };
}

export function inputs(form: Fields, pins: string[]): HTMLElement {
  const { file, draft } = form;
  const add = (kind: string, name: string, more: object) => () => {
    const wired = [
      ...(draft.shown?.board.glassPins ?? []).map((node) => draft.shown?.board.nodes[node]?.name),
      ...file.items(INPUTS).flatMap((item) => file.keys(item).map((key) => file.text([...item, key]))),
    ];
    const free = pins.filter((pin) => !wired.includes(pin));
    const pin = free.find((each) => each.startsWith(kind === "button" ? "PB" : "PC")) ?? free[0] ?? "";
    addCard(form, INPUTS, { name: freeName(name, namesIn(file, INPUTS)), [kind]: pin, ...more }, kind);
  };
  const input = (item: Path): Card => {
    const at = (key: string) => [...item, key];
    const kind = file.has(at("potentiometer")) ? "potentiometer" : "button";
    const track = [
      form.text("Track", at("ohms"), { example: "10k" }),
      form.text("From the track to Vcc", at("above"), { example: "a wire" }),
      form.text("Starts at", at("position"), { example: "50%" }),
    ];
    return {
      name: file.text(at("name")),
      summary: () => [
        html("b", {}, file.text(at("name"))),
        html("span", { class: "quiet" }, `${kind} on ${file.text(at(kind))}`),
      ],
      fields: [
        form.choice("Pin", at(kind), asChoices(pins)),
        form.text("Name, for scenarios", at("name")),
        form.text("Label, for learners", at("label"), { example: "its name" }),
        ...(kind === "button" ? [] : track),
      ],
    };
  };
  return section(
    "Inputs",
    "",
    [
      addButton("Button", add("button", "button", {})),
      addButton("Potentiometer", add("potentiometer", "pot", { ohms: "10k" })),
    ],
    cards(form, INPUTS, input),
  );
}
