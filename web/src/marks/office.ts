import { part } from "../page/dom";
import { get } from "../page/request";
import { toastError } from "../page/toast";
import { classPath } from "./api";
import type { Office } from "./listing";

/**
 * A teacher's page that draws one of the class's resources, and again whenever the teacher comes back to it. The control
 * with the same `data-key` keeps the focus.
 */
export function startOffice<T>(resource: string, draw: (data: T, office: Office) => void): Office {
  const { class: classId = "", timeZone = "UTC" } = part("office").dataset;
  let key: string | undefined;
  const office = { classId, timeZone, refresh };
  const refocus = () => {
    if (key && document.activeElement === document.body)
      document.querySelector<HTMLElement>(`[data-key="${CSS.escape(key)}"]`)?.focus();
  };

  async function refresh(): Promise<void> {
    await get<T>(`${classPath(classId)}/${resource}`).then((data) => draw(data, office), toastError);
    refocus();
  }

  part("office").addEventListener("focusin", ({ target }) => {
    key = target instanceof HTMLElement ? target.dataset.key : undefined;
  });
  document.addEventListener("close", () => setTimeout(refocus), true);
  document.addEventListener("visibilitychange", () => document.hidden || refresh());
  refresh();
  return office;
}
