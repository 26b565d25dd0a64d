/** What the reader of each format gives. */
import { LIMITS } from "../../../common/limits.ts";
import { type Message, msg } from "../../../common/message.ts";
import type { Place } from "../../../common/problem.ts";
import type { Mesh } from "../../geometry/mesh.ts";
import type { Material } from "../../scene/material.ts";
import type { PartRig } from "../../scene/skinning.ts";
import type { Tick } from "./faces.ts";
import type { LoadedModel } from "./loaded.ts";
import { malformed } from "./malformed.ts";

export interface Unsimplified extends Omit<LoadedModel, "parts" | "warnings"> {
  parts: { mesh: Mesh; material: Material; rig?: PartRig }[];
}

/** Starts a stage that takes up the given span of the whole load. */
export type Begin = (stage: Message, from: number, to: number) => Tick;

export function refuseIfTooMany(place: Place, triangles: number): void {
  if (triangles === 0) throw malformed(place, msg("found.noTriangles"), msg("wanted.surface"));
  if (triangles <= LIMITS.modelTriangles) return;
  throw malformed(
    place,
    msg("found.triangleCount", { count: triangles }),
    msg("wanted.atMost", { limit: LIMITS.modelTriangles }),
  );
}
