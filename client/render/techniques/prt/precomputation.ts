/** What is baked for a scene, in a worker. */
import { msg } from "../../../../common/message.ts";
import { count, menu, quantity, sameValue, type Values, valuesOf } from "../../../../common/parameters.ts";
import { messageOf } from "../../../../common/problem.ts";
import { scaled } from "../../../geometry/vectors.ts";
import { runJob } from "../../../jobs/run_job.ts";
import type { SceneDesc } from "../../../scene/scene_desc.ts";
import type { PipelineConfig, Precomputation } from "../../pipeline.ts";
import { HARMONICS, WAVELETS } from "../../providers/bases.ts";
import { type bakeTransfer, TRANSFER_KINDS, type TransferRequest } from "../../providers/transfer/bake.ts";

export const PRT_PARAMETERS = {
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
function transferRequest({ objects, metre = 1 }: SceneDesc, params: Values): TransferRequest {
  const { "prt.transfer": kind, "harmonics.bands": bands, ...values } = valuesOf(PRT_PARAMETERS, params);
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
    keys: { spacing: "prt.spacing", terms: kind === "wavelets" ? "wavelets.side" : "harmonics.bands" },
  };
}

export const TRANSFER: Precomputation<TransferRequest> = {
  request: (config) => canTransfer(config) ? transferRequest(config.scene, config.params) : undefined,
  hasSameMeshes,
  isSame(a, b): boolean {
    const withoutMeshes = (request: TransferRequest): unknown => ({
      ...request,
      pieces: request.pieces.map(({ albedo }) => albedo),
    });
    return hasSameMeshes(a, b) && sameValue(withoutMeshes(a), withoutMeshes(b));
  },
  run: (request, options) => runJob<typeof bakeTransfer>("transfer", request, options),
  problemFor: (error) => ({
    file: "techniques/prt/relight.frag",
    line: 1,
    message: msg("bake.failed", { cause: messageOf(error) }),
  }),
};

export function canTransfer({ features }: PipelineConfig): boolean {
  return features.hasEnvironment && !features.isSimulated;
}

function hasSameMeshes({ pieces }: TransferRequest, { pieces: others }: TransferRequest): boolean {
  return pieces.length === others.length &&
    pieces.every(({ mesh, matrix }, at) => mesh === others[at].mesh && sameValue(matrix, others[at].matrix));
}
