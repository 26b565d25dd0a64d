/** Environment maps as files. `lightAt(x, y)` counts rows from the top. */
import { Buffer } from "node:buffer";

const range = (count) => [...Array(count).keys()];

function rgbe(light) {
  const power = Math.floor(Math.log2(Math.max(...light))) + 1;
  return power < -100
    ? [0, 0, 0, 0]
    : [...light.map((each) => Math.floor(each * 2 ** (8 - power))), power + 128];
}

function runsOf(items, longest) {
  const runs = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last && String(last[0]) === String(item) && last.length < longest) last.push(item);
    else runs.push([item]);
  }
  return runs;
}

export const PACKINGS = {
  flat: (row) => row.flat(),
  pixelRuns: (row) =>
    runsOf(row, 256).flatMap(([first, ...rest]) => rest.length ? [...first, 1, 1, 1, rest.length] : first),
  channelRuns: (
    row,
  ) => [
    2,
    2,
    row.length >> 8,
    row.length & 255,
    ...range(4).flatMap((channel) =>
      runsOf(row.map((pixel) => pixel[channel]), 127).flatMap((run) =>
        run.length > 2 ? [128 + run.length, run[0]] : [run.length, ...run]
      )
    ),
  ],
};

export function hdr(
  height: number,
  lightAt,
  {
    packing = "channelRuns",
    header = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n",
    size = `-Y ${height} +X ${2 * height}\n`,
  } = {},
) {
  const rows = range(height).map((y) =>
    Buffer.from(PACKINGS[packing](range(2 * height).map((x) => rgbe(lightAt(x, y)))))
  );
  return new Uint8Array(Buffer.concat([Buffer.from(header + size), ...rows]));
}

/** Uncompressed, in 32-bit floats. */
export function exr(height: number, lightAt, claimedHeight = height) {
  const ints = (...values) => Buffer.from(Int32Array.from(values).buffer);
  const floats = (values) => Buffer.from(Float32Array.from(values).buffer);
  const attribute = (
    name,
    type,
    ...parts
  ) => [Buffer.from(`${name}\0${type}\0`), ints(Buffer.concat(parts).length), ...parts];
  const window = ints(0, 0, 2 * claimedHeight - 1, claimedHeight - 1);
  const zero = Buffer.from([0]);
  const header = Buffer.concat([
    ints(20000630, 2),
    ...attribute(
      "channels",
      "chlist",
      ...[..."BGR"].flatMap((name) => [Buffer.from(`${name}\0`), ints(2, 0, 1, 1)]),
      zero,
    ),
    ...attribute("compression", "compression", zero),
    ...attribute("dataWindow", "box2i", window),
    ...attribute("displayWindow", "box2i", window),
    ...attribute("lineOrder", "lineOrder", zero),
    zero,
  ]);
  const rows = range(height).map((y) =>
    Buffer.concat([
      ints(y, 24 * height),
      ...[2, 1, 0].map((channel) => floats(range(2 * height).map((x) => lightAt(x, y)[channel]))),
    ])
  );
  const offsets = rows.map((row, y) => ints(header.length + 8 * height + y * row.length, 0));
  return new Uint8Array(Buffer.concat([header, ...offsets, ...rows]));
}

/** The direction of a texel's middle, as docs/shaders.md lays maps out. */
export function directionOf(x: number, y: number, height: number) {
  const [longitude, latitude] = [Math.PI * ((x + 0.5) / height - 1), Math.PI * (0.5 - (y + 0.5) / height)];
  return [
    Math.cos(latitude) * Math.sin(longitude),
    Math.sin(latitude),
    -Math.cos(latitude) * Math.cos(longitude),
  ];
}

export const mapOf = (lightAlong, height = 64) =>
  exr(height, (x, y) => lightAlong(directionOf(x, y, height)));

/** The studio, with no light but the environment's. */
export const underSky = (params, rest = {}) => ({
  scene: "studio",
  params: {
    "softbox.irradiance": 0,
    "gi.technique": "none",
    "shadow.technique": "none",
    "bloom.technique": "none",
    ...params,
  },
  ...rest,
});
