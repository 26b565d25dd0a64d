/** How a buffer is looked at, and where that puts its texels. Pure. */
import type { TextureSpec } from "../gl/texture.ts";
import type { FixedSize, View } from "../glsl/buffers.ts";

export type Pair = readonly [number, number];

export interface ViewSettings {
  view: View;
  /** 0 to 3. Without it, red, green and blue together. */
  channel?: number;
  level?: number;
  /** Without it, all slices of a volume, in rows. */
  slice?: number;
  /** The values shown as black and as white. */
  range?: Pair;
  zoom?: number;
  /** The uv in the middle of the picture. */
  centre?: Pair;
}

/** One level of a texture, laid out flat. */
export interface TextureLayout extends FixedSize {
  level: number;
  slice: number;
  /** The slices across and up. 0 for a flat texture. */
  tiles: Pair;
}

export function textureLayoutOf(
  spec: TextureSpec,
  look: Pick<ViewSettings, "level" | "slice"> = {},
): TextureLayout {
  const level = Math.min(look.level ?? 0, (spec.levels ?? 1) - 1);
  const [width, height, depth] = [spec.width, spec.height, spec.depth ?? 1].map((side) =>
    Math.max(1, side >> level)
  );
  if (!spec.depth) return { width, height, level, slice: -1, tiles: [0, 0] };
  if (look.slice !== undefined) {
    return { width, height, level, slice: Math.min(look.slice, depth - 1), tiles: [1, 1] };
  }
  const columns = Math.min(depth, Math.ceil(Math.sqrt(depth * height / width)));
  const rows = Math.ceil(depth / columns);
  return { width: columns * width, height: rows * height, level, slice: -1, tiles: [columns, rows] };
}

/** The uv at the target's lower left, then the uv that it spans. At zoom 1 the sheet just fits. */
export function windowOf(
  sheet: FixedSize,
  target: FixedSize,
  { zoom = 1, centre = [0.5, 0.5] }: Partial<ViewSettings>,
): number[] {
  const aspect = sheet.width / sheet.height / (target.width / target.height);
  // A buffer at a fraction of the frame's size is a little off its shape by rounding, and still fills it.
  const fills = Math.abs(aspect - 1) <= 1 / Math.min(sheet.width, sheet.height) ||
    sheet.width * sheet.height === 1;
  const span = (fills ? [1, 1] : [Math.max(1, 1 / aspect), Math.max(1, aspect)]).map((side) => side / zoom);
  return [centre[0] - span[0] / 2, centre[1] - span[1] / 2, ...span];
}

export function defaultRange(view: View, clipPlanes: Pair): Pair {
  return view === "depth"
    ? clipPlanes
    : view === "signed"
    ? [-1, 1]
    : view === "velocity"
    ? [-0.02, 0.02]
    : [0, 1];
}

/** The least and greatest of the finite values on show, in the units of `range`. */
export function fittedRange(data: Float32Array, { view, channel }: ViewSettings, [near, far]: Pair): Pair {
  const channels = channel !== undefined ? [channel] : view === "grey" || view === "depth" ? [0] : [0, 1, 2];
  let [min, max] = [Infinity, -Infinity];
  for (let pixel = 0; pixel < data.length; pixel += 4) {
    for (const offset of channels) {
      const value = data[pixel + offset];
      if (!Number.isFinite(value) || (view === "depth" && value === 1)) continue;
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
  }
  if (min > max) return defaultRange(view, [near, far]);
  if (view === "depth") [min, max] = [min, max].map((depth) => near * far / (far + (near - far) * depth));
  if (view === "signed" || view === "velocity") min = -(max = Math.max(-min, max));
  [min, max] = [min, max].map((end) => Number(end.toPrecision(4)));
  return min < max ? [min, max] : [Math.min(0, 2 * min), Math.max(0, 2 * max) || Number(min === 0)];
}
