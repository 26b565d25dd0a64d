/** What goes into loading a model, and what comes out. All of it can be posted to or from a worker. */
import type { Camera } from "../../../common/document.ts";
import type { Problem } from "../../../common/problem.ts";
import type { Bounds } from "../../geometry/camera.ts";
import type { Light } from "../../scene/light.ts";
import type { Material } from "../../scene/material.ts";
import type { MeshLods, SceneImage } from "../../scene/scene_desc.ts";

/** The faces that share a material. */
export interface Part {
  model: MeshLods;
  material: Material;
}

export interface LoadedModel {
  parts: Part[];
  /** By the names that the materials' `maps` give. */
  images: Map<string, SceneImage>;
  bounds: Bounds;
  warnings: Problem[];
}

/** A model whose emitters have been turned into lights, and whose coarse meshes face the light. */
export interface LitModel extends LoadedModel {
  parts: LitPart[];
  lights: Light[];
  hasEmitters: boolean;
  camera: Camera;
}

export interface LitPart extends Part {
  /** The same, with a coarse mesh for when the light comes from outside. */
  underSky: MeshLods;
  /** The model's `lights` stand for its emission. */
  isLight: boolean;
}
