/** Everything but the balls and the cue, as objects and lights. */
import { quantity, type Values, valuesOf } from "../../../common/parameters.ts";
import { remembering } from "../../../common/remembering.ts";
import type { Model, Probe, SceneObject, Scenery } from "../../geometry/scenery.ts";
import { uvSphere } from "../../geometry/shapes.ts";
import type { Constants } from "../../physics/billiards/constants.ts";
import { type Layout, layoutOf, mirrorOf } from "../../physics/billiards/layout.ts";
import { placing, standing } from "../still.ts";
import { buildCue, buildRack, CUE_HULL } from "./cue.ts";
import { buildFurniture } from "./furniture.ts";
import { buildLamps, LAMPS, lightsOf, shadeGlowOf } from "./lamps.ts";
import { buildMirror, glassOf, standingAt } from "./mirror.ts";
import { MATERIALS, modelsOf } from "./stock.ts";
import { buildTable } from "./table.ts";
import { buildWalls, ROOM } from "./walls.ts";

export const BALL_LOOKS = {
  "ball.roughness": quantity(0.1, [0, 1], "New balls are about 0.1. At 1 they look like chalk."),
};

function probeOver({ reach: [length, width] }: Layout): Probe {
  return { position: [0, 0.06, 0], reach: 1.6, ground: [length + 0.06, 0, width + 0.06] };
}

/** Built when the room is first opened, so that other scenes do not wait for them. */
export const sharedModels = remembering(() => ({
  // Floor and walls are drawn last, so that the depth test spares the pixels behind the furniture.
  room: modelsOf((shop) =>
    [buildWalls, buildFurniture, buildLamps, buildRack].forEach((build) => build(shop))
  ).reverse(),
  mirror: modelsOf(buildMirror),
  cue: modelsOf(buildCue).map(([stuff, model]) => [stuff, { ...model, hull: CUE_HULL }] as const),
  sphere: { mesh: uvSphere(36), coarse: uvSphere(14), isSphere: true } satisfies Model,
}));

const tableModels = remembering((layout: Layout) => modelsOf((shop) => buildTable(shop, layout)));

export function roomOf(params: Values, constants: Constants): Scenery {
  const models = sharedModels(null);
  const [lamps, mirror] = [valuesOf(LAMPS, params), mirrorOf(constants)];
  const materials = { ...MATERIALS, linen: { ...MATERIALS.linen, emission: shadeGlowOf(lamps) } };
  const lights = lightsOf(lamps);
  const objects: SceneObject[] = [
    ...[...tableModels(layoutOf(constants)), ...models.room].map(([stuff, model]) =>
      standing(model, materials[stuff])
    ),
    ...lights.map(({ position, right: [radius], radiance }) => ({
      ...standing(models.sphere, { albedo: [0, 0, 0], emission: radiance }, placing(position, radius)),
      castsShadow: false,
      isLight: true,
    })),
    ...(mirror ? models.mirror : []).map(([stuff, model]) => ({
      ...standing(model, materials[stuff], standingAt(mirror!)),
      isFixed: false,
    })),
  ];
  return {
    objects,
    lights,
    bounds: ROOM,
    probe: probeOver(layoutOf(constants)),
    mirror: mirror && glassOf(mirror),
  };
}
