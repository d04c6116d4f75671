export interface Fit {
  columns: number;
  height: number;
  gap: number;
  size: "tiny" | "small" | "medium" | "large";
}

const SMALLEST = { width: 60, height: 42 };
const LARGEST = { width: 540, height: 350 };
/** The room that a tile needs for each amount of detail. */
const SIZES = [
  { size: "large", width: 220, height: 170 },
  { size: "medium", width: 130, height: 104 },
  { size: "small", width: 96, height: 62 },
] as const;
const DETAILED = SIZES[1];
const SHAPE = LARGEST.width / LARGEST.height;

/**
 * The largest tiles with which all fit in a box, in pixels. If none are small enough, the wall scrolls. Detailed tiles
 * are never too small to say everything.
 */
export function fit(tiles: number, width: number, height: number, detailed = false): Fit {
  const smallest = detailed ? DETAILED : SMALLEST;
  const gap = tiles > 60 ? 3 : 8;
  const most = Math.max(1, Math.floor((width + gap) / (smallest.width + gap)));
  let best = { columns: most, height: smallest.height, width: smallest.width };
  let bestScale = 0;
  for (let columns = Math.min(most, Math.ceil(width / LARGEST.width)); columns <= most; columns++) {
    const rows = Math.max(1, Math.ceil(tiles / columns));
    const [across, down] = [(width + gap) / columns - gap, (height + gap) / rows - gap];
    const scale = Math.min(across / SHAPE, down);
    if (down < smallest.height || scale <= bestScale) continue;
    bestScale = scale;
    best = {
      columns,
      width: across,
      height: Math.max(smallest.height, Math.floor(Math.min(down, 0.78 * across, LARGEST.height))),
    };
  }
  const size = SIZES.find(({ width, height }) => best.width >= width && best.height >= height)?.size ?? "tiny";
  return { columns: best.columns, height: best.height, gap, size };
}
