import { button, html, icon } from "./dom";
import { onSubmit } from "./form";

type Content = (Node | string)[];

/** A modal dialog, which leaves the page when it is closed. */
export function showDialog(title: string, ...content: Content): HTMLDialogElement {
  const close = button({ class: "plain", "aria-label": "Close" }, () => dialog.close(), icon("cross"));
  const dialog = html("dialog", { "aria-label": title }, html("h2", {}, title), ...content, close);
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

export interface Question {
  title: string;
  content: Content;
  /** On the button that goes ahead: "Remove Ada", and never "OK". */
  verb: string;
  destructive?: boolean;
  /** The dialog stays open, and shows the message, if this fails. */
  action(values: Record<string, string>): unknown;
}

export function ask({ title, content, verb, destructive, action }: Question): HTMLDialogElement {
  const cancel = button({}, () => dialog.close(), "Cancel");
  const submit = html("button", { class: destructive ? "danger" : "primary" }, verb);
  const form = html("form", { class: "form" }, ...content, html("div", { class: "actions" }, cancel, submit));
  onSubmit(form, async (values) => {
    await action(values);
    dialog.close();
  });
  const dialog = showDialog(title, form);
  return dialog;
}
