// Builds the parts of the workbench and connects them.
import { Bench } from "./bench/bench";
import type { Frame } from "./bench/frame";
import { SerialMonitor } from "./bench/serial";
import type { Setup } from "./bench/setup";
import { showDisconnected, showStatus } from "./bench/status";
import { type Command, Stream } from "./bench/stream";
import { readProgress, recordWork } from "./course/progress";
import { Debugger } from "./debugger/debugger";
import { Editor } from "./editor/editor";
import { Files } from "./editor/files";
import { Messages } from "./editor/messages";
import { startOpening } from "./editor/opening";
import { Runner } from "./editor/runner";
import { openWorkspace } from "./editor/saving";
import { Instruments } from "./instruments/instruments";
import { Knobs } from "./knobs/knobs";
import { Checks } from "./lesson/checks";
import { startHints } from "./lesson/hints";
import { startPrediction } from "./lesson/prediction";
import { answers, startQuestions } from "./lesson/questions";
import { tidyText } from "./lesson/text";
import { download, onClick, part } from "./page/dom";
import { startSplitters } from "./page/splitters";
import { startTabs } from "./page/tabs";
import { toast } from "./page/toast";
import { Scope } from "./scope/scope";

const setup: Setup = JSON.parse(part("workbench").dataset.setup ?? "");
const { board, lesson, limits } = setup;
startSplitters();
startTabs(part("instrument-tabs"));

const bench = new Bench(setup);
const stream = new Stream(bench, {
  connected(replaced) {
    scope.connected();
    knobs.connected(replaced);
    debug.connected();
  },
  disconnected: showDisconnected,
  frame: showFrame,
  debug: (message) => debug.receive(message),
  reply: ({ type, text }) => (type === "vcd" ? download(`${board.name}.vcd`, text) : toast(text)),
});

const scope = new Scope(board, (command) => stream.send(command));
const serial = new SerialMonitor(limits.serialBytes, order);
const knobs = new Knobs(board, order);
const instruments = new Instruments(setup, scope, order);
onClick("download-vcd", () => order({ type: "vcd" }));
onClick("new-glass", () => order({ type: "new-glass" }));
onClick("power-off", () => order({ type: "power-off" }) && bench.poweredOff());

const workspace = openWorkspace(lesson === null ? `boards/${board.name}` : `lessons/${lesson}`, setup.starter);
const debug = new Debugger({ setup, workspace, scope, instruments, send: (command) => stream.send(command), order });
const checks = lesson === null ? undefined : new Checks(debug);
const editor = new Editor(workspace, setup.names, (file) => debug.extension(file));
const messages = new Messages(workspace, editor);
const runner: Runner = new Runner(workspace, bench, messages, board, {
  answers,
  started(action) {
    if (action === "check") checks?.started(work());
  },
  finished(action, report) {
    if (action === "check") checks?.finished(report?.grade);
    checks?.compareWith(work());
    if (lesson !== null && report?.grade) recordWork(lesson, report.grade);
    if (action === "hex" || report?.status !== "ok") return;
    if (!stream.connected) knobs.loaded();
    // A new program is there to be watched, and a frozen picture of the old one would mislead.
    scope.set({ running: true });
  },
});
startOpening(workspace, new Files(workspace, editor, setup), runner, limits);
if (lesson !== null) {
  const worked = () => {
    checks?.compareWith(work());
    recordWork(lesson);
  };
  workspace.onChange(worked);
  tidyText(part("lesson-text"));
  startQuestions(lesson, worked);
  startPrediction(lesson, worked);
  startHints(lesson);
  if (readProgress(lesson)?.passed) checks?.passedBefore();
  onClick("check", () => runner.start("check"));
}
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  if (!event.repeat) runner.start(event.shiftKey && checks ? "check" : "run");
});
// The glass must not give away a prediction that is still to be made.
if (lesson !== null && document.getElementById("prediction") && !readProgress(lesson)) {
  runner.invite("Make your prediction, then press Run");
} else {
  runner.start("run");
}

/** Changes whenever what Check would send does. */
function work(): string {
  return runner.program + JSON.stringify(answers());
}

/** Sends what the user has asked for, or says that it could not go. */
function order(command: Command): boolean {
  const sent = stream.send(command);
  if (!sent) toast("There is no connection to the bench just now. Try again when it is back.");
  return sent;
}

function showFrame(frame: Frame): void {
  if (frame.restart) {
    serial.clear();
    messages.clearNotices();
  }
  knobs.show(frame);
  showStatus(frame, knobs.controls);
  instruments.show(frame, knobs.controls);
  debug.show(frame, knobs.controls);
  if (frame.serial) serial.append(frame.serial);
  for (const notice of frame.notices ?? []) messages.addNotice(notice);
}
