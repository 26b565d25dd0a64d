/** What goes into loading a model, and what comes out. All of it can be posted to or from a worker. */
import type { Camera } from "../../../common/document.ts";
import type { Problem } from "../../../common/problem.ts";
import type { Bounds } from "../../geometry/camera.ts";
import type { Material } from "../../scene/material.ts";
import type { Light, MeshLods } from "../../scene/scene_desc.ts";

/** A file that a model may use. It is read only if it does. */
export interface ModelFile {
  /** With `/` between folders. */
  path: string;
  bytes: number;
  /** A dropped file, or the absolute URL of one in the workspace. */
  source: Blob | string;
}

/** The faces that share a material. */
export interface Part {
  model: MeshLods;
  material: Material;
}

export interface ModelImage {
  /** Rows from the bottom up, not premultiplied. */
  pixels: ImageBitmap;
  /** Colours are encoded as sRGB. Other maps hold plain numbers. */
  isColor: boolean;
}

export interface LoadedModel {
  parts: Part[];
  /** By the names that the materials' `maps` give. */
  images: Map<string, ModelImage>;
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

export interface Progress {
  /** What is being done, such as "Reading teapot.obj". */
  stage: string;
  /** Of the whole load, from 0 to 1. */
  fraction: number;
}
