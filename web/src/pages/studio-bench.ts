// The glass and the instruments of a draft, in a frame of its editor, which hands it programs.
import { Bench } from "../bench/bench";
import { SerialMonitor } from "../bench/serial";
import type { Setup } from "../bench/setup";
import { showDisconnected, showStatus } from "../bench/status";
import { type Command, Stream } from "../bench/stream";
import { Instruments } from "../instruments/instruments";
import { Knobs } from "../knobs/knobs";
import { download, onClick, part } from "../page/dom";
import { startTabs } from "../page/tabs";
import { applyTheme } from "../page/theme";
import { dismissToast, toast } from "../page/toast";
import { Scope } from "../scope/scope";
import type { BenchWindow } from "../studio/side";

const setup: Setup = JSON.parse(part("draft-bench").dataset.setup ?? "");
const bench = new Bench(setup);
const stream = new Stream(bench, {
  connected(replaced) {
    scope.connected();
    knobs.connected(replaced);
  },
  disconnected: showDisconnected,
  frame(frame) {
    if (frame.restart) {
      serial.clear();
      dismissToast();
    }
    knobs.show(frame);
    showStatus(frame, knobs.controls);
    instruments.show(frame, knobs.controls);
    if (frame.serial) serial.append(frame.serial);
    for (const { message } of frame.notices ?? []) toast(message);
  },
  debug: () => undefined,
  reply: ({ type, text }) => (type === "vcd" ? download(`${setup.board.name}.vcd`, text) : toast(text)),
});
const order = (command: Command) => stream.send(command);
const scope = new Scope(setup.board, order);
const serial = new SerialMonitor(setup.limits.serialBytes, order);
const knobs = new Knobs(setup.board, order);
const instruments = new Instruments(setup, scope, order);

startTabs(part("instrument-tabs"));
onClick("download-vcd", () => order({ type: "vcd" }));
onClick("new-glass", () => order({ type: "new-glass" }));
onClick("power-off", () => order({ type: "power-off" }) && bench.poweredOff());
// The editor has the switch for both pages.
addEventListener("storage", applyTheme);
(window as BenchWindow).submit = (action, files, answers) => {
  scope.set({ running: true });
  return bench.submit(action, files, answers);
};
