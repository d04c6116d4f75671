import type { Shade } from "../bench/frame";
import { svg } from "../page/dom";
import type { Layout } from "./layout";
import type { Shape } from "./shapes";

const LEDGE = 9;
const LEG = 15;
const RIM = 5;

export interface Picture {
  element: SVGSVGElement;
  /** What takes a click, for each segment. */
  targets: SVGElement[];
  shade(segment: number, shade: Shade): void;
}

const points = (shape: Shape) => shape.outline.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");

const shifted = ({ shift }: Shape, x = 0, y = 0) => {
  const [right, down] = [(shift?.[0] ?? 0) + x, (shift?.[1] ?? 0) + y];
  return right || down ? `translate(${right} ${down})` : "";
};

/** A segment's own shape, as one of the picture's layers. */
function electrode(shape: Shape, layer: string, x = 0, y = 0): SVGElement {
  const { art } = shape;
  const attributes = { class: layer, transform: shifted(shape, x, y) };
  if (!art) return svg("polygon", { points: points(shape), ...attributes });
  if ("path" in art) return svg("path", { d: art.path, "fill-rule": "evenodd", ...attributes });
  if ("word" in art) return svg("text", { x: art.at[0], y: art.at[1], ...attributes }, art.word);
  return svg(
    "g",
    { ...attributes, class: `${layer} drawn` },
    svg(
      "g",
      { transform: art.transform },
      ...art.strokes.map((stroke) => svg(stroke.tag, stroke.attributes, stroke.text)),
    ),
  );
}

/** DC browns the electrode and the liquid around it, so the mark is a blot a little larger than the segment. */
function blot(shape: Shape): SVGElement {
  if (shape.outline.length === 0) return electrode(shape, "stain");
  const span = (axis: 0 | 1) => {
    const values = shape.outline.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { centre: (low + high) / 2, radius: (high - low) / 2 + 9 };
  };
  const [x, y] = [span(0), span(1)];
  return svg("ellipse", {
    class: "stain",
    cx: x.centre,
    cy: y.centre,
    rx: x.radius,
    ry: y.radius,
    transform: shifted(shape),
  });
}

function target(shape: Shape): SVGElement {
  if (shape.outline.length === 0) return electrode(shape, "segment");
  return svg("polygon", {
    class: shape.art ? "segment bounds" : "segment",
    points: points(shape),
    transform: shifted(shape),
  });
}

const printed = ({ backdrop }: Layout) => (backdrop ? [svg("image", { ...backdrop })] : []);

function clear(element: SVGElement): SVGElement {
  setOpacity(element, 0);
  return element;
}

/** The metal clips, shared between the two long edges. */
function legs({ width, height }: Layout, count: number): SVGElement[] {
  const perEdge = Math.ceil(count / 2);
  const pitch = Math.min(width / (perEdge + 0.6), 46);
  return Array.from({ length: count }, (_, leg) => {
    const onEdge = leg < perEdge ? perEdge : count - perEdge;
    const x = width / 2 + ((leg % perEdge) - (onEdge - 1) / 2) * pitch;
    const place = leg < perEdge ? `translate(${x} ${height})` : `translate(${x} 0) scale(1 -1)`;
    const d = `M-4.5 1.5h9v${LEDGE}l-3 3v${LEG - 6}l-1.5 1.5l-1.5-1.5v${6 - LEG}l-3-3z`;
    return svg("path", { class: "leg", d, transform: `${place} scale(${Math.min(1, pitch / 12)} 1)` });
  });
}

/** Layers of plain shapes, with no filters: it is repainted 30 times a second on modest machines. */
export function drawGlass(layout: Layout, legCount: number): Picture {
  const { width, height, shapes } = layout;
  const shadows = shapes.map((shape) => clear(electrode(shape, "shadow", 2, 2.6)));
  const inks = shapes.map((shape) => clear(electrode(shape, "ink")));
  const stains = shapes.map(blot).map(clear);
  const targets = shapes.map(target);
  const etchings = shapes.filter(({ art }) => art).map((shape) => electrode(shape, "etching"));
  const labels = shapes.flatMap((shape) => {
    const { label } = shape;
    return label
      ? svg("text", { class: "label", x: label.at[0], y: label.at[1], transform: shifted(shape) }, label.text)
      : [];
  });
  const [outerWidth, outerHeight] = [width + 4 * RIM, height + 2 * (LEDGE + LEG)];
  const element = svg(
    "svg",
    { class: "glass", viewBox: `${-2 * RIM} ${-LEDGE - LEG} ${outerWidth} ${outerHeight}` },
    svg(
      "g",
      { "aria-hidden": "true" },
      svg("rect", { class: "cast", x: 1, y: 4 - LEDGE, width: width + 2, height: height + 2 * LEDGE, rx: 4 }),
      svg("rect", { class: "seal", x: -RIM, y: height / 2 - 15, width: 2 * RIM, height: 30, rx: RIM }),
      svg("rect", { class: "plate", y: -LEDGE, width, height: height + 2 * LEDGE, rx: 2 }),
      ...legs(layout, legCount),
      svg("rect", { class: "cell", width, height, rx: 1.5 }),
      svg("rect", { class: "polariser", x: RIM, y: RIM, width: width - 2 * RIM, height: height - 2 * RIM, rx: 3 }),
      // Under the segments, where it cannot make equal ones look unequal.
      svg("path", {
        class: "glare",
        d: `M0 0H${width * 0.62}L${Math.max(0, width * 0.62 - height * 0.7)} ${height}H0z`,
      }),
      ...printed(layout),
      ...etchings,
      ...shadows,
      ...stains,
      ...labels,
    ),
    // Behind the ink, so that the mark of the probed segment is a halo and hides none of it.
    ...targets,
    svg("g", { class: "front", "aria-hidden": "true" }, ...inks),
  );
  return {
    element,
    targets,
    shade(segment, { darkness, stain }) {
      setOpacity(inks[segment], darkness);
      setOpacity(shadows[segment], darkness);
      // The eye notices the first trace of brown more than the last.
      setOpacity(stains[segment], Math.sqrt(stain));
    },
  };
}

/** The glass alone, in flat colours. */
export function drawTile(layout: Layout): Pick<Picture, "element" | "shade"> {
  const { width, height, shapes } = layout;
  const inks = shapes.map((shape) => clear(electrode(shape, "ink")));
  return {
    element: svg(
      "svg",
      { class: "glass", viewBox: `0 0 ${width} ${height}` },
      svg("rect", { class: "tile", width, height, rx: 8 }),
      ...printed(layout),
      ...inks,
    ),
    shade: (segment, { darkness }) => setOpacity(inks[segment], darkness),
  };
}

function setOpacity(element: SVGElement | undefined, value: number): void {
  const opacity = value.toFixed(2);
  if (element?.getAttribute("opacity") !== opacity) element?.setAttribute("opacity", opacity);
}
