/** The environment in spherical harmonics, and in Haar wavelets. */
import { count, menu, type Values, valuesOf } from "../../../common/parameters.ts";
import type { Uniforms } from "../../gl/program.ts";
import type { PassDesc } from "../../graph/pass_desc.ts";

export const HARMONICS = {
  "harmonics.bands": count(5, [1, 10], "n bands are n² terms. Few are smooth, and round a sun they ring."),
};

export const WAVELETS = {
  "wavelets.side": menu(
    16,
    [4, 8, 16],
    "Texels along each face of the cube. Their transfer casts a ray through each.",
  ),
};

export const HARMONIC_PASSES: readonly PassDesc[] = [
  { name: "project rows", fragment: "harmonics/project_rows.frag" },
  { name: "project", fragment: "harmonics/project.frag" },
];

export const ROTATE: PassDesc = { name: "rotate", fragment: "harmonics/rotate.frag" };

export function onCube(name: string, stem: string, params: Values): PassDesc {
  const side = valuesOf(WAVELETS, params)["wavelets.side"];
  const size = { width: 6 * side, height: side };
  return { name, fragment: `wavelets/${stem}.frag`, outputs: { size } };
}

export function waveletPasses(params: Values): PassDesc[] {
  return ["cube", "transform", "rank", "largest"].map((stem) => onCube(`haar ${stem}`, stem, params));
}

export function basisUniforms(params: Values): Uniforms {
  const values = valuesOf({ ...HARMONICS, ...WAVELETS }, params);
  return { harmonicBands: values["harmonics.bands"], cubeSide: values["wavelets.side"] };
}
