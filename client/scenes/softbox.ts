/** A square lamp that stands outside a scene, and shines at its middle. */
import { mat4, vec3 } from "gl-matrix";
import { color, quantity, type ValuesOf } from "../../common/parameters.ts";
import type { Bounds } from "../geometry/camera.ts";
import { quad } from "../geometry/shapes.ts";
import { along, cross, mixed, radians, scaled, unit, UP } from "../geometry/vectors.ts";
import type { Light } from "../scene/light.ts";
import type { SceneObject } from "../scene/scene_desc.ts";
import { staticObject } from "./static_scene.ts";

export const SOFTBOX = {
  "softbox.size": quantity(
    8,
    [0.2, 40, "°"],
    "How wide it looks from the subject. Wide lamps cast soft shadows.",
  ),
  "softbox.irradiance": quantity(
    1.8,
    [0, 20, "W/m²"],
    "The light that reaches the subject, at any size of lamp.",
  ),
  "softbox.color": color([1, 0.95, 0.88], "The colour of its light."),
  "softbox.azimuth": quantity(-45, [-180, 180, "°"], "Where it stands: 0 is in front, and 90 to the right."),
  "softbox.elevation": quantity(50, [5, 89, "°"], "How high it stands. Low lamps cast long shadows."),
};

/** In diagonals of the scene, which all of it then lies well in front of. */
const DISTANCE = 1.2;

const PANEL = quad([0, 0, 0], [1, 0, 0], [0, 1, 0]);
const MODEL = { mesh: PANEL, coarse: PANEL };

export function softbox(
  { min, max }: Bounds,
  values: ValuesOf<typeof SOFTBOX>,
): { light: Light; lamps: SceneObject[] } {
  const [azimuth, elevation] = [values["softbox.azimuth"], values["softbox.elevation"]].map(radians);
  const level = Math.cos(elevation);
  const facing = scaled([level * Math.sin(azimuth), Math.sin(elevation), level * Math.cos(azimuth)], -1);
  const distance = DISTANCE * vec3.distance(min, max);
  const position = along(mixed(min, max, 0.5), facing, -distance);
  const slope = Math.tan(radians(values["softbox.size"] / 2));
  const right = scaled(unit(cross(UP, facing)), slope * distance);
  const up = cross(facing, right);

  // The projected solid angle of a square, seen from its axis.
  const sine = slope / Math.hypot(1, slope);
  const radiance = scaled(
    values["softbox.color"],
    values["softbox.irradiance"] / (4 * sine * Math.atan(sine)),
  );
  const matrix = mat4.create();
  [right, up, scaled(facing, slope * distance), position].forEach((column, index) =>
    [...column].forEach((value, row) => matrix[4 * index + row] = value)
  );
  return {
    light: {
      shape: "rectangle",
      position,
      right,
      up,
      radiance,
      shadow: { projection: "perspective", eye: position },
    },
    // One that is off is taken away, or it would hide some of the sky.
    lamps: values["softbox.irradiance"] === 0 ? [] : [{
      ...staticObject(MODEL, { albedo: [0, 0, 0], emission: radiance }, matrix),
      castsShadow: false,
      isStatic: false,
      isLight: true,
    }],
  };
}
