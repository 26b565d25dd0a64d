/** Distance field shadows: exact fields for round things, and a baked one for the fixed meshes. */
import { vec3 } from "gl-matrix";
import { menu, valuesOf } from "../../../../common/parameters.ts";
import type { RoundCone, SceneObject } from "../../../scene/scene_desc.ts";
import type { Grid } from "../../../geometry/surface_points.ts";
import type { Uniforms } from "../../../gl/program.ts";
import type { Pass } from "../../../graph/pass.ts";
import { inRounds } from "../rounds.ts";
import { atlasOf, cube, gridRound } from "../slices.ts";
import type { Technique } from "../stage.ts";
import { visibilityPass } from "./map.ts";

const PARAMETERS = {
  "sdf.resolution": menu(
    128,
    [16, 32, 64, 128],
    "Cells along each side of the field that is baked for meshes.",
  ),
};

/** As in sdf/sdf.frag. */
const MAX_SHAPES = 64;
const BALL: RoundCone = [[0, 0, 0, 1], [0, 0, 0, 1]];

export const sdf: Technique = {
  parameters: PARAMETERS,
  caveat: ({ isPlain, hasMirror }) =>
    isPlain
      ? `The ${MAX_SHAPES} largest bodies cast shadows. All have exact fields, so none is baked.`
      : `Meshes are baked into a grid, which thickens thin parts.${
        hasMirror ? " The mirror has no field." : ""
      }`,
  passes: (config) => [
    ...config.isPlain ? [] : bakingPasses(valuesOf(PARAMETERS, config.params)["sdf.resolution"]),
    visibilityPass("sdf/sdf.frag", config),
  ],
  uniforms({ bounds, objects }, params): Uniforms {
    const fieldCount = valuesOf(PARAMETERS, params)["sdf.resolution"];
    const { cellSize: fieldCell, corner: fieldCorner } = gridRound(bounds, fieldCount);
    const hulls = objects.flatMap(hullsOf).sort(([a], [b]) => b[3] - a[3]).slice(0, MAX_SHAPES);
    const [shapeStarts, shapeEnds] = [0, 1].map((end) =>
      [...hulls, BALL].flatMap((roundCone) => [...roundCone[end]])
    );
    return { fieldCount, fieldCell, fieldCorner, shapeCount: hulls.length, shapeStarts, shapeEnds };
  },
};

function hullsOf(
  { model: { isSphere, roundCone = isSphere ? BALL : undefined }, matrix, castsShadow }: SceneObject,
): RoundCone[] {
  if (!roundCone || !castsShadow) return [];
  const scale = Math.hypot(matrix[0], matrix[1], matrix[2]);
  const [start, end] = roundCone.map((
    [x, y, z, radius],
  ) => [...vec3.transformMat4([0, 0, 0], [x, y, z], matrix), scale * radius]);
  return [[start, end]];
}

function bakingPasses(side: number): Pass[] {
  const size = atlasOf(cube(side));
  const seeds: Pass = {
    name: "field seeds",
    vertex: "sdf/seeds.vert",
    fragment: "sdf/seeds.frag",
    drawsSlices: true,
    drawsOnlyFixed: true,
    writes: (declared) => declared.map((buffer) => ({ ...buffer, size })),
    draw(context): void {
      const grid = { corner: context.uniforms.fieldCorner, cellSize: context.uniforms.fieldCell } as Grid;
      context.target();
      context.device.clear();
      for (const batch of context.batches.bySize) {
        if (batch.example.isStatic && batch.example.castsShadow) context.batches.drawPoints(batch, grid);
      }
    },
  };
  const jumps = Array.from({ length: Math.log2(side) }, (_, round) => side >> round + 1);
  const rounds = [...jumps.flatMap((far) => [[far, 0, 0], [0, far, 0], [0, 0, far]]), [0, 0, 0]];
  return [
    seeds,
    inRounds({ name: "jump flood", fragment: "sdf/flood.frag" }, ["distanceField"], {
      size,
      inputs: { known: "surfaceSeeds" },
      rounds: rounds.map((jump) => ({ jump })),
    }),
  ];
}
