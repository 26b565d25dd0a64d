/** What a scene holds, as far as that chooses among the pipeline's variants. No scene declares any of it. */
import { memoize } from "../../common/memoize.ts";
import type { Material } from "./material.ts";
import type { SceneDesc } from "./scene_desc.ts";

export interface SceneFeatures {
  isCanvas: boolean;
  /** No triangle is seen or lit from behind. */
  cullBackFaces: boolean;
  /** The same, and all lighting is Lambert's, so the G-buffer needs no more than an albedo. */
  lambertOnly: boolean;
  hasGlossyMaterials: boolean;
  hasEnvironment: boolean;
  hasProbe: boolean;
  hasMirror: boolean;
  isSimulated: boolean;
  /** Objects that cannot be part of the one static mesh: those that may move, and exact spheres. */
  hasDynamicObjects: boolean;
  hasStaticCasters: boolean;
  hasCubeShadows: boolean;
}

export const featuresOf = memoize((scene: SceneDesc): SceneFeatures => {
  const { objects, lights, simulatedMaterials = [] } = scene;
  const materials = [...objects.map(({ material }) => material), ...simulatedMaterials];
  const cullBackFaces = materials.length > 0 && materials.every((material) => material.cullBackFaces);
  const [hasEnvironment, hasProbe, hasMirror] = [scene.background, scene.probe, scene.mirror].map(Boolean);
  const isSimulated = simulatedMaterials.length > 0;
  return {
    isCanvas: scene.canvas !== undefined,
    cullBackFaces,
    lambertOnly: cullBackFaces && materials.every(isLitAsLambert) &&
      !(hasEnvironment || hasProbe || hasMirror),
    hasGlossyMaterials: materials.some(({ pbr }) => pbr),
    hasEnvironment,
    hasProbe,
    hasMirror,
    isSimulated,
    hasDynamicObjects: isSimulated || objects.some(({ isStatic, model }) => !isStatic || model.isSphere),
    hasStaticCasters: objects.some(({ isStatic, castsShadow }) => isStatic && castsShadow),
    hasCubeShadows: lights.some(({ shadow }) => !shadow),
  };
});

function isLitAsLambert({ pbr, isVarnish, maps = {} }: Material): boolean {
  return (!pbr || !!isVarnish) && Object.keys(maps).every((kind) => kind === "albedo");
}
