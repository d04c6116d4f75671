// Builds the parts that every workbench has, and connects them. Its page says whose files and whose chip they work on.
import type { Extension } from "@codemirror/state";
import { Debugger } from "../debugger/debugger";
import { Editor } from "../editor/editor";
import { Files } from "../editor/files";
import { Messages } from "../editor/messages";
import { startOpening } from "../editor/opening";
import { Runner } from "../editor/runner";
import type { Workspace } from "../editor/workspace";
import { Instruments } from "../instruments/instruments";
import { Knobs } from "../knobs/knobs";
import { startHints } from "../lesson/hints";
import { answers } from "../lesson/questions";
import { tidyText } from "../lesson/text";
import { download, onClick, part } from "../page/dom";
import { startSplitters } from "../page/splitters";
import { startTabs } from "../page/tabs";
import { toast } from "../page/toast";
import { Scope } from "../scope/scope";
import { makeLesson } from "../studio/from-bench";
import type { Chip } from "./bench";
import type { Frame } from "./frame";
import { SerialMonitor } from "./serial";
import type { Setup, TextFile } from "./setup";
import { showDisconnected, showStatus } from "./status";
import { type Command, Stream } from "./stream";

export interface Parts {
  workspace: Workspace;
  runner: Runner;
  debug: Debugger;
  files: Files;
}

export interface Extras {
  editor?(file: TextFile): Extension;
  /** For someone who only looks. */
  readOnly?: boolean;
}

export const readSetup = (): Setup => JSON.parse(part("workbench").dataset.setup ?? "");

export function assemble(setup: Setup, workspace: Workspace, chip: Chip, extras: Extras = {}): Parts {
  const { board, lesson, limits } = setup;
  startSplitters();
  startTabs(part("instrument-tabs"));

  const stream = new Stream(chip, {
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
  const send = (command: Command) => stream.send(command);

  const scope = new Scope(board, send);
  const serial = new SerialMonitor(limits.serialBytes, order);
  const knobs = new Knobs(board, order);
  const instruments = new Instruments(setup, scope, order);
  onClick("download-vcd", () => order({ type: "vcd" }));
  onClick("new-glass", () => order({ type: "new-glass" }));
  onClick("power-off", () => order({ type: "power-off" }) && chip.poweredOff?.());

  const debug = new Debugger({ setup, workspace, scope, instruments, send, order });
  const editor = new Editor(workspace, setup.names, (file) => [
    debug.extension(file.name),
    extras.editor?.(file) ?? [],
  ]);
  const messages = new Messages(workspace, editor);
  const runner = new Runner(workspace, chip, messages, board, answers);
  const files = new Files(workspace, editor, setup);
  runner.listen({
    finished(action, report) {
      if (action === "hex" || report?.status !== "ok") return;
      if (!stream.connected) knobs.loaded();
      // A new program is there to be watched, and a frozen picture of the old one would mislead.
      scope.set({ running: true });
    },
  });
  if (lesson !== null) {
    tidyText(part("lesson-text"));
    startHints(setup.storage);
    onClick("check", () => runner.start("check"));
  }
  if (!extras.readOnly) {
    startOpening(workspace, files, runner, limits);
    addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      if (!event.repeat) part(event.shiftKey && lesson !== null ? "check" : "run").click();
    });
  }
  return { workspace, runner, debug, files };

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
}

/** Only an instructor's page has the item for it. */
export function offerAuthoring({ lesson, board }: Setup, workspace: Workspace, classId?: string): void {
  const item = document.getElementById("make-lesson");
  if (!item) return;
  const course = classId ? `class/${classId}` : "lab";
  item.hidden = false;
  item.onclick = () => makeLesson(lesson === null ? `board/${board.name}` : `${course}/${lesson}`, workspace.files);
}
