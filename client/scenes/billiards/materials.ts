/** What the room is made of. */
import type { ReadonlyVec3 } from "gl-matrix";
import { BALL_COUNT } from "../../../common/game.ts";
import { MeshBuilder, type PartMaterial } from "../../geometry/mesh_builder.ts";
import { DEFAULT_PBR, type Material, type PbrParams, singleSided } from "../../scene/material.ts";
import type { MeshLods } from "../../scene/scene_desc.ts";

/** In the order of the constants in billiards/five_maps.glsl. */
const FIVE = ["albedo", "normal", "metallic", "roughness", "occlusion"] as const;
const WITH_FIVE = ["cloth", "walnut", "parquet", "leather", "brass"] as const;
const WITH_ONE = ["wallpaper", "rug", "paintings"] as const;

const mapOf = (stem: string, kind: string): string => stem + kind[0].toUpperCase() + kind.slice(1);

export const MAPS: Record<string, string> = Object.fromEntries([
  ...WITH_FIVE.flatMap((stem) => FIVE.map((kind) => [mapOf(stem, kind), `billiards/${stem}.frag`])),
  ...WITH_ONE.map((stem) => [mapOf(stem, "albedo"), `billiards/${stem}.frag`]),
  ...Array.from({ length: BALL_COUNT }, (_, number) => [`ballFace${number}`, "billiards/faces.frag"]),
]);

const WHITE: ReadonlyVec3 = [1, 1, 1];

function finished(pbr: Partial<PbrParams>, albedo = WHITE): Material {
  return { albedo, pbr: { ...DEFAULT_PBR, ...pbr } };
}

function baked(stem: typeof WITH_FIVE[number], specular = 0.5): Material {
  const maps = Object.fromEntries(FIVE.map((kind) => [kind, mapOf(stem, kind)]));
  return { ...finished({ metallic: 1, roughness: 1, specular }), maps };
}

function printed(stem: typeof WITH_ONE[number]): Material {
  return { albedo: WHITE, maps: { albedo: mapOf(stem, "albedo") } };
}

export const MATERIALS = singleSided({
  cloth: baked("cloth", 0.1),
  walnut: baked("walnut"),
  parquet: baked("parquet"),
  leather: baked("leather"),
  brass: baked("brass"),
  wallpaper: printed("wallpaper"),
  rug: printed("rug"),
  paintings: printed("paintings"),
  matte: { albedo: WHITE },
  paint: finished({ roughness: 0.45 }),
  gloss: finished({ roughness: 0.18 }),
  silver: finished({ metallic: 1, roughness: 0 }, [0.92, 0.93, 0.92]),
  /** The outside of the floor lamp's shade, which glows with the lamp. */
  linen: { albedo: [0.6, 0.52, 0.4] },
});

export type MaterialName = keyof typeof MATERIALS;
export type RoomBuilder = MeshBuilder<MaterialName>;

export function ballMaterial(number: number, roughness: number): Material {
  return {
    ...finished({ roughness, specular: 0.6 }),
    maps: { albedo: `ballFace${number}` },
    cullBackFaces: true,
  };
}

export const CLOTH: PartMaterial<MaterialName> = { material: "cloth", repeat: 0.16 };
export const WALNUT: PartMaterial<MaterialName> = {
  material: "walnut",
  repeat: 0.55,
  tint: [0.42, 0.3, 0.25],
};
export const MAHOGANY: PartMaterial<MaterialName> = { ...WALNUT, tint: [0.46, 0.22, 0.17] };
export const OAK: PartMaterial<MaterialName> = { ...WALNUT, tint: [0.8, 0.75, 0.62] };
export const HIDE: PartMaterial<MaterialName> = { material: "leather", repeat: 0.4 };
export const BLACK_HIDE: PartMaterial<MaterialName> = { ...HIDE, tint: [0.12, 0.2, 0.3] };
export const BRASS: PartMaterial<MaterialName> = { material: "brass", repeat: 0.25 };
export const IVORY: PartMaterial<MaterialName> = { material: "gloss", tint: [0.8, 0.76, 0.65] };
export const EBONY: PartMaterial<MaterialName> = { material: "gloss", tint: [0.012, 0.012, 0.014] };

/** A mesh for each stuff that `build` uses. */
export function modelsOf(build: (builder: RoomBuilder) => void): [MaterialName, MeshLods][] {
  const builder = new MeshBuilder<MaterialName>();
  build(builder);
  return builder.meshes().map(([material, mesh]) => [material, { mesh, coarse: mesh }]);
}
