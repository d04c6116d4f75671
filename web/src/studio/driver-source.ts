import { type Board, pinName } from "../bench/setup";
import { count } from "../page/units";

const FRAME_HZ = 55;
const SHAPES: Record<string, string> = {
  " ": "",
  "-": "g",
  0: "abcdef",
  1: "bc",
  2: "abdeg",
  3: "abcdg",
  4: "bcfg",
  5: "acdfg",
  6: "acdefg",
  7: "abc",
  8: "abcdefg",
  9: "abcdfg",
};

/** The segments that make the digits read so, from the right. */
export function segmentsReading(digits: string[], reading: string): string[] {
  const places = reading.match(/[^.]\.?|\./g) ?? [];
  if (places.length > digits.length)
    throw new Error(`The glass has ${count(digits.length, "digit")}, and “${reading}” needs ${places.length}.`);
  return places.flatMap((place, index) => {
    const shape = SHAPES[place.charAt(0)];
    if (shape === undefined) throw new Error("A reading has digits, spaces, minus signs, and points after those.");
    const digit = digits[digits.length - places.length + index];
    return [...shape, ...(place.endsWith(".") ? ["dp"] : [])].map((part) => digit + part);
  });
}

/** A plain driver, static or at 1/2 bias, that lights those segments. */
export function driverSource({ segments, nodes }: Board, lit: string[], divided: boolean): string {
  const unknown = lit.find((name) => !segments.some((segment) => segment.name === name));
  if (unknown) throw new Error(`The glass has no segment ${unknown}.`);
  const pin = (node: number) => {
    const name = pinName(nodes[node]);
    if (!/^P[A-D][0-7]$/.test(name))
      throw new Error(`The glass is wired to ${name}, which is no pin, so its driver is yours to write.`);
    return name;
  };
  const commons = [...new Set(segments.map(({ common }) => pin(common)))];
  const lines = [...new Set(segments.map(({ line }) => pin(line)))];
  const ports = [...new Set([...commons, ...lines].map((name) => name.charAt(1)))].sort();
  const mask = (pins: string[], port: string) =>
    `0b${[7, 6, 5, 4, 3, 2, 1, 0].map((bit) => (pins.includes(`P${port}${bit}`) ? 1 : 0)).join("")}`;
  const table = (name: string, pinsOf: (common: string) => string[]) =>
    ports.map(
      (port) =>
        `static const uint8_t ${name}${port}[] = {${commons.map((common) => mask(pinsOf(common), port)).join(", ")}};`,
    );
  const litUnder = (common: string) =>
    segments.filter((each) => lit.includes(each.name) && pin(each.common) === common).map(({ line }) => pin(line));
  const each = (statement: (port: string) => string) => ports.map((port) => `            ${statement(port)};`);
  const pause = `            _delay_ms(${(1000 / FRAME_HZ / commons.length / 2).toFixed(1)});`;
  return [
    "#include <avr/io.h>",
    ...(divided ? ["#include <avr/power.h>"] : []),
    "#include <util/delay.h>",
    "",
    `/* For each common's turn (${commons.join(", ")}): the pins that are outputs, */`,
    ...table("out", (common) => [common, ...lines]),
    "/* and the lines whose segments are lit. */",
    ...table("lit", litUnder),
    "",
    "int main(void)",
    "{",
    ...(divided ? ["    clock_prescale_set(clock_div_1);", ""] : []),
    "    for (;;) {",
    `        for (uint8_t turn = 0; turn < ${commons.length}; turn++) {`,
    ...each((port) => `PORT${port} = lit${port}[turn]`),
    ...each((port) => `DDR${port} = out${port}[turn]`),
    pause,
    "",
    "            /* The same turned over, so that no DC is left. */",
    ...each((port) => `PORT${port} ^= out${port}[turn]`),
    pause,
    "        }",
    "    }",
    "}",
    "",
  ].join("\n");
}
