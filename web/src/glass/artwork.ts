// A board's own drawing of its glass. The server has taken it apart, so none of its author's markup reaches the page.
import type { Layout } from "./layout";
import type { Shape } from "./shapes";

/** See Artwork.java. */
export interface Artwork {
  viewBox: [left: number, top: number, width: number, height: number];
  backdrop: string;
  segments: Record<string, Stroke[]>;
}

export interface Stroke {
  tag: "path" | "rect" | "circle" | "ellipse" | "line" | "polyline" | "polygon" | "text";
  attributes: Record<string, string>;
  text: string;
}

const MARGIN = 14;
const ALONE = { width: 440, height: 200 };
const ABOVE = { height: 110, leastWidth: 180 };

/** The artwork fills the glass, or lies above the usual shapes of any segments that it leaves out. */
export function withArtwork(artwork: Artwork, names: string[], layOutRest: (names: string[]) => Layout): Layout {
  const drawn = new Map(Object.entries(artwork.segments));
  const others = names.filter((name) => !drawn.has(name));
  const rest = others.length > 0 ? layOutRest(others) : undefined;
  const room = rest ? { width: Math.max(ABOVE.leastWidth, rest.width - 2 * MARGIN), height: ABOVE.height } : ALONE;
  const [left, top, ownWidth, ownHeight] = artwork.viewBox;
  const scale = Math.min(room.width / ownWidth, room.height / ownHeight);
  const size = { width: ownWidth * scale, height: ownHeight * scale };
  const width = Math.max(size.width + 2 * MARGIN, rest?.width ?? 0);
  const x = (width - size.width) / 2;
  const transform = `translate(${x} ${MARGIN}) scale(${scale}) translate(${-left} ${-top})`;
  const below = MARGIN + size.height - 6;
  const shapes = names.flatMap((name): Shape | [] => {
    const strokes = drawn.get(name);
    if (strokes) return { outline: [], art: { strokes, transform } };
    const shape = rest?.shapes[others.indexOf(name)];
    return rest && shape ? { ...shape, shift: [(width - rest.width) / 2, below] } : [];
  });
  return {
    width,
    height: rest ? below + rest.height : size.height + 2 * MARGIN,
    shapes,
    backdrop: { href: artwork.backdrop, x, y: MARGIN, ...size },
  };
}
