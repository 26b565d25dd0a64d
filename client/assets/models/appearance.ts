/** From the numbers of an MTL to a material. */
import { clamp } from "../../geometry/vectors.ts";
import { DEFAULT_PBR, type Material, type PbrParams } from "../../scene/material.ts";
import { type Color, type Definition, PBR_KEYS } from "./mtl.ts";

const GREY: Color = [0.7, 0.7, 0.7];
const WHITE: Color = [1, 1, 1];
/** The `illum` models with a mirror's reflection and no refraction. */
const MIRRORS = [3, 5, 8];

/** Those with refraction. */
const GLASSES = [4, 6, 7, 9];

type Maps = NonNullable<Material["maps"]>;

/** `maps` are those that did load. A map is not multiplied by zero: exporters write that for "see the map". */
export function materialOf(definition: Definition | undefined, maps: Maps): Material {
  const { colors = {}, numbers = {}, maps: named = {} } = definition ?? {};
  // The numbers were not meant to multiply a map that was found by its file name.
  const color = (value: Color | undefined, kind: "albedo" | "emission"): Color | undefined =>
    maps[kind] && !(named[kind] && brightest(value) > 0) ? WHITE : value;
  const fraction = (
    value: number | undefined,
    kind: "roughness" | "metallic" | "sheen",
  ): number | undefined => maps[kind] && !(named[kind] && value) ? 1 : value;

  const isPbr = PBR_KEYS.some((key) => numbers[key] !== undefined) ||
    (["roughness", "metallic", "sheen"] as const).some((kind) => maps[kind] ?? named[kind]);
  const shine = brightest(colors.ks);
  const isShiny = shine > 0 && numbers.illum !== 0 && numbers.illum !== 1;
  const diffuse = color(colors.kd, "albedo") ?? GREY;
  const isMirror = !isPbr && MIRRORS.includes(numbers.illum!) && shine > 0.5 && brightest(diffuse) < 0.1;
  const emission = color(colors.ke, "emission");

  const given: Partial<PbrParams> = {
    metallic: isMirror ? 1 : fraction(numbers.pm, "metallic"),
    roughness: fraction(numbers.pr, "roughness") ?? roughnessOf(numbers.ns, definition?.isFromBlender),
    specular: shine > 0 ? shine : undefined,
    sheen: fraction(numbers.ps, "sheen"),
    clearcoat: numbers.pc,
    clearcoatGloss: 1 - (numbers.pcr ?? 0),
    anisotropic: numbers.aniso,
    anisotropyRotation: numbers.anisor,
  };
  const pbr = { ...DEFAULT_PBR };
  for (const key of Object.keys(given) as (keyof PbrParams)[]) {
    pbr[key] = clamp(given[key] ?? pbr[key], 0, 1);
  }

  // Exporters write a d of 0 for "see the map", and a Tr of 1 for "opaque" as often as for "clear".
  const opacity = clamp(numbers.d ?? (numbers.tr === 1 ? 1 : 1 - (numbers.tr ?? 0)), 0, 1);
  const filter = colors.tf ?? WHITE;
  // Maya writes illum 4 and a white Tf for every material, so those alone make no glass.
  const isGlass = GLASSES.includes(numbers.illum!) && !maps.alpha && (numbers.ni ?? 1) > 1 &&
    (opacity < 1 || (numbers.illum === 6 || numbers.illum === 7) && brightest(colors.tf) > 0);
  if (isGlass) {
    const glass = { transmission: 1, ior: clamp(numbers.ni!, 1, 4), absorption: [0, 0, 0] } as const;
    const roughness = numbers.pr ?? (numbers.ns === undefined || numbers.ns >= 200 ? 0 : pbr.roughness);
    return { albedo: within(filter, 1), pbr: { ...pbr, roughness, metallic: 0 }, glass };
  }

  return {
    ...maps.alpha ? { alphaCutoff: 0.5 } : opacity < 1 && opacity > 0 && { alpha: opacity },
    albedo: within(isMirror ? colors.ks! : diffuse, 1),
    ...brightest(emission) > 0 && { emission: within(emission!, Infinity) },
    ...(isPbr || isShiny) && { pbr },
    ...Object.keys(maps).length > 0 && { maps },
  };
}

function roughnessOf(exponent: number | undefined, isFromBlender = false): number | undefined {
  if (exponent === undefined) return undefined;
  // Blender writes 1000 (1 - roughness)^2.
  if (isFromBlender) return 1 - Math.sqrt(clamp(exponent / 1000, 0, 1));
  // The lobe as wide as Phong's of this exponent (Walter et al. 2007), with alpha the square of roughness.
  return (2 / (Math.max(exponent, 0) + 2)) ** 0.25;
}

function brightest(color: Color | undefined): number {
  return color ? Math.max(...color) : 0;
}

function within(color: Color, most: number): Color {
  return color.map((value) => clamp(value, 0, most)) as Color;
}
