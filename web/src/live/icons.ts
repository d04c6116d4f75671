import { svg } from "../page/dom";

const PATHS = {
  hand: "M5.5 8.5V3.6a1 1 0 0 1 2 0V7.5V2.5a1 1 0 0 1 2 0v5V3.6a1 1 0 0 1 2 0V8V5.6a1 1 0 0 1 2 0V10a4.5 4.5 0 0 1-8.2 2.6L2.7 8.9a1 1 0 0 1 1.6-1.2z",
  screen: "M2 3h12v8H2zM8 11v2.5m-2.5 0h5",
  flag: "M3.5 14V2.5m0 .5h9l-2 3l2 3h-9",
  send: "M2.5 8h8m-3-3l3 3l-3 3M13.5 3v10",
};

export function liveIcon(name: keyof typeof PATHS): SVGSVGElement {
  return svg("svg", { class: "icon", viewBox: "0 0 16 16", "aria-hidden": "true" }, svg("path", { d: PATHS[name] }));
}
