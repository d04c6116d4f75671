import { button, html } from "../page/dom";
import { toast } from "../page/toast";
import type { Team } from "./feed";

/** In two halves, which are easier to copy by hand. */
export const spaced = (personalCode: string) => `${personalCode.slice(0, 5)}-${personalCode.slice(5)}`;

/** A button in a list that is drawn again and again. Its key finds it again, for `redraw`. */
export function rowButton(key: string, label: string, subject: string, action: () => void): HTMLButtonElement {
  return button({ "data-key": key, "aria-label": `${label}: ${subject}` }, action, label);
}

export function textInput(name: string, value: string, maxlength: number): HTMLInputElement {
  return html("input", { name, value, maxlength, required: "", autocomplete: "off" });
}

/** Browsers give the clipboard only to HTTPS and localhost, and a classroom's server is often neither. */
export async function copy(element: HTMLElement): Promise<void> {
  getSelection()?.selectAllChildren(element);
  try {
    await navigator.clipboard.writeText(element.textContent ?? "");
    toast("Copied.");
  } catch {
    toast(document.execCommand("copy") ? "Copied." : "The link is selected. Press Ctrl+C to copy it.");
  }
}

export function offerTimeZones(select: HTMLSelectElement, chosen: string): void {
  const zones = [...new Set([chosen, "UTC", ...Intl.supportedValuesOf("timeZone")])].sort();
  select.replaceChildren(...zones.map((zone) => html("option", { value: zone }, zone.replaceAll("_", " "))));
  select.value = chosen;
}

export function teamItem({ name, members }: Team, control: Node | string): HTMLElement {
  const names = html("small", {}, members.join(", ") || "Nobody now; its files are kept");
  return html("li", {}, html("span", {}, html("b", {}, name), names), control);
}
