/** The sun of environment/daylight.frag, as a light that can cast shadows. The defaults and the air are that file's. */
import type { LightSpec } from "../../../common/lights.ts";
import type { Values } from "../../../common/parameters.ts";
import { radians } from "../../geometry/vectors.ts";

const DEFAULTS = { azimuth: -50, elevation: 35, sunSize: 4, sunRadiance: 800, haze: 0.04 };
const AIR = [0.046, 0.108, 0.265];

export function daylightSun(params: Values, time: number): LightSpec | undefined {
  if (params["environment.map"] !== "daylight") return undefined;
  const number = (key: string, otherwise = 0): number => Number(params[key] ?? otherwise);
  const [azimuth, elevation, sunSize, sunRadiance, haze] = Object.entries(DEFAULTS)
    .map(([name, otherwise]) => number(`daylight.${name}`, otherwise));
  const around = radians(azimuth - number("environment.turn") - number("environment.spin") * time);
  const [height, level] = [Math.sin(radians(elevation)), Math.cos(radians(elevation))];
  const airMass = 1 / (height + 0.09 * Math.exp(-6 * height));
  const [red, green, blue] = AIR.map((air) => Math.exp(-(air + haze) * airMass));
  return {
    type: "sun",
    name: "daylight",
    direction: [-level * Math.sin(around), -height, -level * Math.cos(around)],
    color: [red, green, blue],
    intensity: sunRadiance * Math.PI * Math.sin(radians(sunSize / 2)) ** 2,
    angle: sunSize,
  };
}
