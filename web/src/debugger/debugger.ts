import type { Extension } from "@codemirror/state";
import type { Check, Evidence } from "../bench/api";
import type { Controls, Frame } from "../bench/frame";
import type { Setup } from "../bench/setup";
import type { Command } from "../bench/stream";
import type { Workspace } from "../editor/workspace";
import type { Instruments } from "../instruments/instruments";
import type { Scope } from "../scope/scope";
import type { DebugMessage } from "./messages";

/** What the debugger needs of the workbench. `send` is silent when there is no connection, and `order` says so. */
export interface Surroundings {
  setup: Setup;
  workspace: Workspace;
  scope: Scope;
  instruments: Instruments;
  send(command: Command): boolean;
  order(command: Command): boolean;
}

export class Debugger {
  constructor(private readonly around: Surroundings) {}

  extension(_file: string): Extension {
    return [];
  }

  connected(): void {}

  receive(_message: DebugMessage): void {}

  show(_frame: Frame, _controls: Controls): void {}

  showEvidence({ name, title }: Check, evidence: Evidence): void {
    this.around.instruments.showEvidence(name, title, evidence);
  }
}
