/** The scene's lights, as the uniforms that lib/light.glsl and lib/lights.glsl declare. */
import { mat4, vec3 } from "gl-matrix";
import { type Bounds, lookAt } from "../../geometry/camera.ts";
import { type Light, LIGHT_SHAPES, MAX_LIGHTS, type SceneDesc } from "../../scene/scene_desc.ts";
import { cross, sum, unit } from "../../geometry/vectors.ts";
import type { Uniforms } from "../../gl/program.ts";
import type { Constants } from "../../glsl/constants.ts";

/** As in lib/cube.glsl. */
export const OVERLAP = 1.08;
const CUBE_PLANES = [0.002, 1.01];

/** How many lights there are, and of what kinds. */
export function lightLayout({ lights }: SceneDesc): Constants {
  return {
    lightCount: lights.length,
    shapesInUse: lights.reduce((bits, { shape }) => bits | 1 << LIGHT_SHAPES.indexOf(shape), 0),
    shadowTiles: shadowTilesFor(lights[0]?.eye ? undefined : lights.length),
  };
}

export function lightUniforms(scenery: SceneDesc): Uniforms {
  const { lights, bounds } = scenery;
  const all = (
    size: number,
    of: (light: Light) => Iterable<number>,
  ): number[] => [
    ...lights.flatMap((light) => [...of(light)]),
    ...Array(size * (MAX_LIGHTS - lights.length)).fill(0),
  ];
  const [lamp = UNLIT] = lights;
  const area = 4 * vec3.length(lamp.right) * vec3.length(lamp.up);
  return {
    ...lightLayout(scenery),
    lightShapes: all(1, ({ shape }) => [LIGHT_SHAPES.indexOf(shape)]),
    lightCentres: all(3, ({ position }) => position),
    lightRights: all(3, ({ right }) => right),
    lightUps: all(3, ({ up }) => up),
    lightRadiances: all(3, ({ radiance }) => radiance),
    // Shaders that know only of the lamp get the first light, as a disc of the same area.
    lightPosition: lamp.position,
    lightDirection: directionOf(lamp),
    lightRadius: lamp.shape === "rectangle" ? Math.sqrt(area / Math.PI) : vec3.length(lamp.right),
    lightRadiance: lamp.radiance,
    lampRecess: lamp.recess ?? 0,
    ...viewOf(lamp, bounds),
  };
}

/** How the shadow map is divided, across and up: see shadow/views.glsl. */
export function shadowTilesFor(innerLights?: number): [number, number] {
  return innerLights === undefined ? [1, 1] : innerLights <= 1 ? [3, 2] : [6, innerLights];
}

const UNLIT: Light = {
  shape: "disc",
  position: [0, 0, 0],
  right: [1, 0, 0],
  up: [0, 0, 1],
  radiance: [0, 0, 0],
};

function directionOf({ right, up }: Light): vec3 {
  return cross(unit(right), unit(up));
}

/** The narrowest square frustum from the light's eye that takes in every corner of the scene. */
function viewOf(light: Light, bounds: Bounds): Uniforms {
  if (!light.eye) {
    const shadowPlanes = CUBE_PLANES.map((fraction) => fraction * vec3.distance(bounds.min, bounds.max));
    return { lightViewProjection: mat4.create(), shadowPlanes, shadowSlope: OVERLAP };
  }
  const view = lookAt(light.eye, sum(light.eye, directionOf(light)));
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((corner) => {
    const [x, y, z] = [0, 1, 2].map((axis) => (corner >> axis & 1 ? bounds.max : bounds.min)[axis]);
    return vec3.transformMat4([0, 0, 0], [x, y, z], view);
  });
  const depths = corners.map((corner) => -corner[2]);
  const slope = Math.max(
    ...corners.map((corner) => Math.max(Math.abs(corner[0]), Math.abs(corner[1])) / -corner[2]),
  );
  const [near, far] = [0.99 * Math.min(...depths), 1.01 * Math.max(...depths)];
  const projection = mat4.perspective(mat4.create(), 2 * Math.atan(slope), 1, near, far);
  const lightViewProjection = mat4.multiply(projection, projection, view);
  return { lightViewProjection, shadowPlanes: [near, far], shadowSlope: slope };
}
