import { part, setText } from "../page/dom";
import type { Controls, Frame } from "./frame";

const SLOW = 0.8;
const SETTLING_MS = 1500;
const WORDS = { off: "Power off", running: "Running", halted: "Halted" };

let startedAt = 0;
let pauser = "";

/** The line in the top bar that says what the bench is doing. */
export function showStatus({ restart, power, seconds, speed }: Frame, { pace, wave }: Controls): void {
  if (restart) startedAt = performance.now();
  const slow = power === "running" && pace > 0 && speed < SLOW && performance.now() - startedAt > SETTLING_MS;
  const share = speed < 0.01 ? "under 1" : Math.round(100 * speed);
  if (power === "running" && pace === 0) show("paused", pausedBy(pauser));
  else show(power, wave ? "Square wave" : WORDS[power]);
  setText(part("clock"), power === "off" ? "" : `${seconds.toFixed(pace < 1 ? 4 : 1)} s`);
  setText(part("speed"), slow ? `slowed to ${share}% of ${pace < 1 ? "the set speed" : "real time"}` : "");
  part<HTMLButtonElement>("power-off").disabled = power === "off";
}

/** Who has paused a bench that several people share. The next frame shows it. */
export function showPauser(name: string): void {
  pauser = name;
}

export const pausedBy = (name: string | undefined) => (name ? `Paused by ${name}` : "Paused");

export function showDisconnected(why: string): void {
  show("disconnected", why);
  setText(part("clock"), "");
  setText(part("speed"), "");
}

function show(state: string, words: string): void {
  if (document.body.dataset.bench !== state) document.body.dataset.bench = state;
  setText(part("status"), words);
}
