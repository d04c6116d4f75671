// What the debugger draws in the editor: marks in the gutter, and a note under a line.
import { GutterMarker, WidgetType } from "@codemirror/view";
import { html } from "../page/dom";

export class Sign extends GutterMarker {
  constructor(
    private readonly kind: string,
    private readonly title: string,
  ) {
    super();
  }

  override eq(other: Sign): boolean {
    return other.kind === this.kind && other.title === this.title;
  }

  override toDOM(): Node {
    return html("span", { class: `sign ${this.kind}`, title: this.title });
  }
}

export class Note extends WidgetType {
  constructor(
    private readonly kind: string,
    private readonly code: string,
    private readonly words: string,
  ) {
    super();
  }

  override eq(other: Note): boolean {
    return other.kind === this.kind && other.code === this.code && other.words === this.words;
  }

  override toDOM(): HTMLElement {
    return html("div", { class: `line-note ${this.kind}` }, html("code", {}, this.code), html("span", {}, this.words));
  }
}
