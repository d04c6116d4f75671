import { button, html, icon, part } from "./dom";
import { messageOf } from "./request";

/** Says something that stays until it is dismissed or replaced, so that nobody has to race for an Undo. */
export function toast(message: string, actions: Record<string, () => void> = {}): void {
  const choices = Object.entries(actions).map(([label, action]) =>
    button(
      {},
      () => {
        dismissToast();
        action();
      },
      label,
    ),
  );
  const dismiss = button({ class: "plain", "aria-label": "Dismiss" }, dismissToast, icon("cross"));
  part("toast").replaceChildren(html("p", {}, message), ...choices, dismiss);
}

export function dismissToast(): void {
  part("toast").replaceChildren();
}

export function toastError(error: unknown): void {
  toast(messageOf(error));
}
