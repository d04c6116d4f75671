import { Channel } from "../live/channel";
import { part } from "../page/dom";
import { get } from "../page/request";
import { throttled } from "../page/throttle";
import { toastError } from "../page/toast";
import { classPath } from "./api";
import type { Office } from "./listing";

/** A whole class handing in costs one reading of its grades in this time. */
const REDRAW_MS = 2000;

/**
 * A teacher's page that draws one of the class's resources, and again when it changes while the page is in view. The
 * control with the same `data-key` keeps the focus.
 */
export function startOffice<T>(resource: string, draw: (data: T, office: Office) => void): Office {
  const { class: classId = "", timeZone = "UTC" } = part("office").dataset;
  let key: string | undefined;
  let latest = 0;
  let drawn = "";
  const office = { classId, timeZone, refresh };
  const refocus = () => {
    if (key && document.activeElement === document.body)
      document.querySelector<HTMLElement>(`[data-key="${CSS.escape(key)}"]`)?.focus({ preventScroll: true });
  };

  async function refresh(): Promise<void> {
    const round = ++latest;
    await get<T>(`${classPath(classId)}/${resource}`).then((data) => {
      // A redraw would take away a selection, or a button that is being pressed.
      const seen = JSON.stringify(data, (name, value) => (name === "changesInMs" ? undefined : value));
      if (round !== latest || seen === drawn) return;
      drawn = seen;
      draw(data, office);
    }, toastError);
    refocus();
  }

  part("office").addEventListener("focusin", ({ target }) => {
    key = target instanceof HTMLElement ? target.dataset.key : undefined;
  });
  document.addEventListener("close", () => setTimeout(refocus), true);
  const refreshInView = () => document.hidden || refresh();
  document.addEventListener("visibilitychange", refreshInView);
  const channel = new Channel(classId);
  channel.on("marks", throttled(REDRAW_MS, refreshInView));
  channel.reloadWhenShutOut();
  refresh();
  return office;
}
