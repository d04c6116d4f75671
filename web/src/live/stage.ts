import { FRAMES_PER_ACK, type Frame, FrameDecoder } from "../bench/frame";
import { MAX_DC_VOLTS } from "../glass/meters";
import { type GlassView, viewGlass } from "../glass/view";
import { button, html, icon, setText } from "../page/dom";
import { isNumber, Stored } from "../page/storage";
import { clamp, quantity, volts } from "../page/units";
import { Scope } from "../scope/scope";
import { INITIAL, zoomed } from "../scope/settings";
import { BigCode } from "./big-code";
import { paintBigScope } from "./big-scope";
import type { Channel } from "./channel";
import type { Messages, Pointer } from "./messages";

const textSize = new Stored("presented-text-size", isNumber);

/** The presented bench. What a teacher points at, everybody sees; a learner's own choices stay on their screen. */
export class Stage {
  readonly element: HTMLElement;
  private readonly code = new BigCode((file, line) => this.point({ file, line }));
  private readonly glassBox = html("div", { class: "show-glass" });
  private readonly canvas = html("canvas", { role: "img", "aria-label": "The scope, on the chosen segment" });
  private readonly segments = html("select", { "aria-label": "Segment on the scope" });
  private readonly meters = { Reads: html("dd"), Frames: html("dd"), "Worst DC": html("dd"), Current: html("dd") };
  private readonly power = html("span", { class: "show-power", role: "status" });
  private pointer: Pointer = { file: "", line: 1, segment: 0, secondsPerDivision: INITIAL.secondsPerDivision };
  private bench: { id: string; scope: Scope; glass: GlassView; decoder: FrameDecoder; frames: number } | undefined;
  private paintDue = false;

  constructor(private readonly channel: Channel) {
    const step = (label: string, name: string, action: () => void) =>
      button({ "aria-label": label, title: label }, action, icon(name));
    const zoom = (by: 1 | -1) => () => this.point(zoomed({ ...INITIAL, ...this.pointer }, by));
    const meters = Object.entries(this.meters).map(([name, value]) => html("div", {}, html("dt", {}, name), value));
    this.element = html(
      "div",
      { class: "show" },
      html(
        "div",
        { class: "show-source" },
        html(
          "div",
          { class: "show-bar" },
          this.code.tabs,
          step("Smaller text", "minus", () => this.resize(-1)),
          step("Larger text", "plus", () => this.resize(1)),
        ),
        this.code.element,
      ),
      html(
        "div",
        { class: "show-instruments" },
        this.glassBox,
        html("dl", { class: "show-meters" }, ...meters),
        html("div", { class: "show-scope" }, this.canvas),
        html(
          "div",
          { class: "show-bar" },
          this.power,
          this.segments,
          step("Zoom out", "minus", zoom(1)),
          step("Zoom in", "plus", zoom(-1)),
        ),
      ),
    );
    this.resize(0);
    this.segments.addEventListener("change", () => this.point({ segment: Number(this.segments.value) }));
    new ResizeObserver(() => this.repaint()).observe(this.canvas);
    channel.on("class", ({ presenting }) => presenting?.id === this.bench?.id || this.clear());
    channel.on("stage", (stage) => this.set(stage));
    channel.on("code", (code) => this.code.take(code));
    channel.on("pointer", (pointer) => this.follow(pointer));
    channel.on("frame", (data) => this.hear(data));
    channel.on("lost", () => setText(this.power, "Connection lost. Reconnecting…"));
  }

  /** Nothing of one team's bench may stand under another's name. */
  private clear(): void {
    this.bench = undefined;
    this.code.clear();
    this.glassBox.replaceChildren();
    this.canvas.width = 0;
    for (const meter of Object.values(this.meters)) setText(meter, "–");
  }

  private set({ id, board, probe, names }: Messages["stage"]): void {
    this.clear();
    const scope = new Scope(board, (command) => this.bench?.scope === scope && this.channel.send(command));
    const glass = viewGlass(board, "large");
    this.bench = { id, scope, glass, decoder: new FrameDecoder(), frames: 0 };
    this.code.names = names;
    this.glassBox.replaceChildren(glass.element);
    this.segments.replaceChildren(
      ...board.segments.map(({ name }, index) => new Option(`Segment ${name}`, `${index}`)),
    );
    this.segments.hidden = board.mystery || board.segments.length === 0;
    scope.onChange(() => this.repaint());
    this.pointer = { file: "", line: 1, segment: Math.max(0, probe), secondsPerDivision: INITIAL.secondsPerDivision };
    this.aimScope();
  }

  private point(change: Partial<Pointer>): void {
    const { file, line, segment, secondsPerDivision } = { ...this.pointer, ...change };
    this.pointer = { file, line, segment, secondsPerDivision };
    this.aimScope();
    if (this.channel.me?.teacher) this.channel.send({ type: "point", ...this.pointer });
  }

  private follow({ file, line, segment, secondsPerDivision }: Pointer): void {
    if (file !== this.pointer.file || line !== this.pointer.line) this.code.goTo(file, line);
    this.pointer = { file, line, segment, secondsPerDivision };
    this.aimScope();
  }

  private aimScope(): void {
    const { segment, secondsPerDivision } = this.pointer;
    this.segments.value = String(segment);
    this.bench?.scope.probe(segment);
    this.bench?.scope.set({ secondsPerDivision });
  }

  private hear(data: ArrayBuffer): void {
    const { bench } = this;
    if (!bench) return;
    const frame = bench.decoder.decode(data);
    // A last frame of the bench that was presented before may still have been on its way.
    if (bench.frames === 0 && !frame.restart) return;
    if (++bench.frames % FRAMES_PER_ACK === 0) this.channel.send({ type: "ack", frames: bench.frames });
    const { glass, controls, measurement } = frame;
    if (glass) {
      bench.glass.show(
        glass.map(({ darkness }) => darkness),
        glass.map(({ stain }) => stain),
      );
    }
    if (controls) {
      bench.scope.expect(controls.settings[0] ?? bench.scope.board.vccVolts);
      this.power.dataset.pace = controls.pace === 0 ? "Paused" : controls.pace < 1 ? "Slow motion" : "Running";
    }
    if (measurement || frame.power === "off") this.measure(frame, bench.glass);
    setText(this.power, { off: "Off", halted: "Halted", running: this.power.dataset.pace ?? "" }[frame.power]);
    bench.scope.show(frame);
  }

  private measure({ measurement }: Frame, glass: GlassView): void {
    const { display = "", frameHz = Number.NaN, segments = [], load } = measurement ?? {};
    const dcVolts = Math.max(...segments.map((segment) => Math.abs(segment.dcVolts)));
    glass.describe(`Glass, which reads ${display.trim() || "nothing"}`);
    setText(this.meters.Reads, display.trim() || "–");
    setText(this.meters.Frames, quantity(frameHz, "Hz"));
    setText(this.meters["Worst DC"], volts(dcVolts));
    this.meters["Worst DC"].classList.toggle("too-high", dcVolts > MAX_DC_VOLTS);
    setText(this.meters.Current, quantity(load ? load.chipAmperes + load.boardAmperes : Number.NaN, "A"));
  }

  private resize(by: number): void {
    const size = clamp(Number(this.element.dataset.textSize ?? textSize.read() ?? 0) + by, -4, 6);
    textSize.write(size);
    this.element.dataset.textSize = String(size);
    this.element.style.setProperty("--text-scale", String(1.12 ** size));
  }

  private repaint(): void {
    if (this.paintDue) return;
    this.paintDue = true;
    requestAnimationFrame(() => {
      this.paintDue = false;
      if (this.bench) paintBigScope(this.canvas, this.bench.scope);
    });
  }
}
