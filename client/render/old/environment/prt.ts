/** Precomputed radiance transfer. app/transfers.ts has it baked. */
import { count, menu, quantity, type Values, valuesOf } from "../../../../common/parameters.ts";
import type { SceneDesc } from "../../../scene/scene_desc.ts";
import { scaled } from "../../../geometry/vectors.ts";
import { tableSize, tableUpload, type Upload } from "../../../gl/texture.ts";
import type { Binding, Pass } from "../../../graph/pass.ts";
import { type Transfer, TRANSFER_KINDS, type TransferRequest } from "../../providers/transfer/bake.ts";
import { depthBuffer, startDepthTested } from "../meshes.ts";
import type { Technique } from "../stage.ts";
import { HARMONIC_PASSES, HARMONICS, ROTATE, waveletPasses, WAVELETS } from "./bases.ts";

const PARAMETERS = {
  "prt.transfer": menu(
    "shadowed",
    TRANSFER_KINDS,
    "glossy bakes a matrix, of at most five bands. wavelets is shadowed, in the other basis.",
  ),
  ...HARMONICS,
  ...WAVELETS,
  "prt.rays": menu(192, [48, 192, 768], "From each vertex, for harmonics. With few, shadows have steps."),
  "prt.bounces": count(3, [1, 8], "For interreflected."),
  "prt.spacing": quantity(0.1, [0.02, 1, "m"], "The longest edge. Light is known only at vertices."),
};

const MAX_GLOSSY_BANDS = 5;
/** The worker reads no maps, and takes each for a mid grey. */
const MAP_ALBEDO = 0.5;

/** It holds only what the result depends on. */
export function transferRequest({ objects, metre = 1 }: SceneDesc, params: Values): TransferRequest {
  const { "prt.transfer": kind, "harmonics.bands": bands, ...values } = valuesOf(PARAMETERS, params);
  const bounces = kind === "interreflected" ? values["prt.bounces"] : 0;
  const pieces = objects.filter(({ isLight }) => !isLight).map(({ model: { mesh }, matrix, material }) => ({
    mesh,
    matrix,
    albedo: scaled(material.albedo, bounces && (material.maps?.albedo ? MAP_ALBEDO : 1)),
  }));
  return {
    pieces,
    kind,
    bounces,
    bands: kind === "wavelets" ? 1 : kind === "glossy" ? Math.min(bands, MAX_GLOSSY_BANDS) : bands,
    side: kind === "wavelets" ? values["wavelets.side"] : Math.sqrt(values["prt.rays"] / 3),
    spacing: values["prt.spacing"] * metre,
  };
}

export const prt: Technique = {
  parameters: PARAMETERS,
  caveat: () => "Only the environment's light is transferred: the softbox's does not bounce.",
  obstacle: ({ hasSky }) =>
    hasSky ? undefined : "prt gives no light here. It needs an environment, and things that stand still: " +
      "choose the studio, or a model with no lamp.",
  passes({ hasSky, params, transfer = EMPTY }): Pass[] {
    if (!hasSky) return [];
    const isWavelets = valuesOf(PARAMETERS, params)["prt.transfer"] === "wavelets";
    const light = isWavelets ? waveletPasses(params) : [...HARMONIC_PASSES, ROTATE];
    return [...light, ...transferPasses(transfer, isWavelets)];
  },
};

/** Until the bake is done, the open sky lights everything. */
const EMPTY: Transfer = {
  kind: "shadowed",
  rows: 1,
  terms: 0,
  values: new Float32Array(),
  vertices: new Float32Array(),
  triangles: new Float32Array(),
};

const uploads = new WeakMap<Float32Array, Upload>();

function given(tables: Record<string, Float32Array>, format?: "rgba16f"): Record<string, Binding> {
  return Object.fromEntries(
    Object.entries(tables).map(([buffer, table]) => {
      if (!uploads.has(table)) uploads.set(table, tableUpload(table, format));
      return [buffer, { buffer, previous: false, upload: uploads.get(table) }];
    }),
  );
}

function transferPasses(transfer: Transfer, isWavelets: boolean): Pass[] {
  const { kind, rows, terms, values, vertices, triangles } = transfer;
  const layout = { transferRows: rows, transferTerms: terms, isColored: kind === "interreflected" };
  const relight: Pass = {
    name: "relight",
    fragment: isWavelets ? "prt/relight_wavelets.frag" : "prt/relight.frag",
    bindings: given({ transfer: values }, "rgba16f"),
    writes: (declared) =>
      declared.map((b) => ({ ...b, size: tableSize(rows * vertices.length / 8, rows > 1 ? 1024 : 256) })),
    draw(context): void {
      context.target();
      context.set(layout);
      context.device.drawFullscreen();
    },
  };
  const shade: Pass = {
    name: "prt",
    vertex: "prt/prt.vert",
    fragment: "prt/prt.frag",
    bindings: given({ transferVertices: vertices, transferTriangles: triangles }),
    writes: (declared) => [...declared, depthBuffer("transferDepth", declared[0].size, "Its depth.")],
    draw(context): void {
      startDepthTested(context, "both");
      context.set(layout);
      context.device.drawNumbered("TRIANGLES", 3 * triangles.length / 4);
    },
  };
  return transfer === EMPTY ? [relight] : [relight, shade];
}
