// The glass and the instruments of a draft, in a frame of its editor, which hands it programs.
import { Bench } from "../bench/bench";
import { connectBench } from "../bench/connect";
import type { Setup } from "../bench/setup";
import { part } from "../page/dom";
import { applyTheme } from "../page/theme";
import { dismissToast, toast } from "../page/toast";
import type { BenchWindow } from "../studio/bench-frame";

const setup: Setup = JSON.parse(part("draft-bench").dataset.setup ?? "");
const bench = new Bench(setup);
const { scope } = connectBench(setup, bench, { restarted: dismissToast, notice: ({ message }) => toast(message) });
// The editor has the switch for both pages.
addEventListener("storage", applyTheme);
(window as BenchWindow).submit = (action, files, answers) => {
  scope.set({ running: true });
  return bench.submit(action, files, answers);
};
