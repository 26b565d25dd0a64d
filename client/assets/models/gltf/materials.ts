/** From a glTF's materials to ours. What ours has no room for gets a warning. */
import type { Material as GltfMaterial, Texture, TextureInfo } from "@gltf-transform/core";
import type * as khr from "@gltf-transform/extensions";
import { mat2d, type ReadonlyVec3 } from "gl-matrix";
import { type Message, msg } from "../../../../common/message.ts";
import { fileName } from "../../../../common/paths.ts";
import { InputError, messageOf, quote } from "../../../../common/problem.ts";
import { clamp, mixed, scaled } from "../../../geometry/vectors.ts";
import {
  absorptionFor,
  DEFAULT_PBR,
  type Glass,
  type MapKind,
  type Material,
  type PbrParams,
  specularFor,
} from "../../../scene/material.ts";
import type { SceneImage } from "../../../scene/scene_desc.ts";
import { MapImages } from "../map_images.ts";
import { NO_OPTIONS } from "../map_options.ts";
import type { Source } from "../sources.ts";
import type { Warnings } from "../warnings.ts";

const WRAP = { 33071: "clamp", 33648: "mirror", 10497: "repeat" } as const;
const NEAREST = 9728;

/** A mesh has one set of uvs: this one of the file's, under this matrix. */
export interface UvMapping {
  set: number;
  matrix: mat2d;
}

export interface ReadMaterial {
  material: Material;
  uv?: UvMapping;
}

type Slot = [kind: MapKind, texture: Texture | null | undefined, info: TextureInfo | null | undefined];

export class GltfMaterials {
  readonly #images = new MapImages();
  readonly #known = new Map<GltfMaterial | null, ReadMaterial>();
  readonly #sources = new Map<Texture, Source>();

  constructor(private readonly file: string, private readonly warnings: Warnings) {}

  get images(): Map<string, SceneImage> {
    return this.#images.images;
  }

  /** Calls must not overlap. */
  async read(own: GltfMaterial | null): Promise<ReadMaterial> {
    const plain = {
      material: { albedo: [1, 1, 1], pbr: { ...DEFAULT_PBR, metallic: 1, roughness: 1 } },
    } as const;
    if (!this.#known.has(own)) this.#known.set(own, own ? await this.#convert(own) : plain);
    return this.#known.get(own)!;
  }

  async #convert(own: GltfMaterial): Promise<ReadMaterial> {
    const legacy = own.getExtension<khr.PBRSpecularGlossiness>("KHR_materials_pbrSpecularGlossiness");
    const isUnlit = own.getExtension("KHR_materials_unlit") !== null;
    const [red, green, blue, alpha] = legacy?.getDiffuseFactor() ?? own.getBaseColorFactor();
    const colorMap = legacy
      ? [legacy.getDiffuseTexture(), legacy.getDiffuseTextureInfo()] as const
      : [own.getBaseColorTexture(), own.getBaseColorTextureInfo()] as const;
    const packed = [
      legacy ? null : own.getMetallicRoughnessTexture(),
      own.getMetallicRoughnessTextureInfo(),
    ] as const;
    const slots: Slot[] = isUnlit ? [["albedo", ...colorMap], ["emission", ...colorMap]] : [
      ["albedo", ...colorMap],
      ["normal", own.getNormalTexture(), own.getNormalTextureInfo()],
      ["metallic", ...packed],
      ["roughness", ...packed],
      ["emission", own.getEmissiveTexture(), own.getEmissiveTextureInfo()],
      ["occlusion", own.getOcclusionTexture(), own.getOcclusionTextureInfo()],
    ];
    const { maps, first } = await this.#mapsOf(own, slots);
    this.#warnOfUnread(own);

    const strength = own.getExtension<khr.EmissiveStrength>("KHR_materials_emissive_strength");
    const emission = scaled(own.getEmissiveFactor(), strength?.getEmissiveStrength() ?? 1);
    const lit: Material = isUnlit ? { albedo: [0, 0, 0], emission: [red, green, blue] } : {
      albedo: [red, green, blue],
      pbr: pbrOf(own),
      glass: glassOf(own),
      // Without its map, all of it would glow.
      ...Math.max(...emission) > 0 && (maps?.emission || !own.getEmissiveTexture()) && { emission },
      ...legacy && fromSpecularGlossiness([red, green, blue], legacy),
    };
    const wrap = [first?.getWrapS(), first?.getWrapT()].map((mode) => WRAP[mode as 10497] ?? "repeat");
    const material: Material = {
      ...lit,
      isSingleSided: !own.getDoubleSided() && (lit.glass?.isThin ?? true),
      ...own.getAlphaMode() !== "OPAQUE" && { alpha },
      ...own.getAlphaMode() === "MASK" && { alphaCutoff: Math.max(own.getAlphaCutoff(), 1e-6) },
      ...first && { maps, mapping: { wrap: [wrap[0], wrap[1]], isPacked: true } },
    };
    return { material, uv: first && uvMappingOf(first) };
  }

  /** The first map places them all. */
  async #mapsOf(own: GltfMaterial, slots: Slot[]): Promise<{ maps: Material["maps"]; first?: TextureInfo }> {
    const maps: Partial<Record<MapKind, string>> = {};
    let first: TextureInfo | undefined;
    for (const [kind, texture, info] of slots) {
      if (!texture?.getImage()?.length || !info) continue;
      const placed = [first ?? info, info].map((each) => JSON.stringify(uvMappingOf(each)));
      if (placed[0] !== placed[1]) {
        this.#warn(msg("gltf.otherUvs", { material: quote(own.getName()), kind }));
        continue;
      }
      try {
        const options = { ...NO_OPTIONS, isExact: true, isBlocky: info.getMagFilter() === NEAREST };
        const bumpScale = own.getNormalScale();
        maps[kind] = await this.#images.add(this.#sourceOf(texture), kind, { ...options, bumpScale });
        first ??= info;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.#warn(messageOf(error));
      }
    }
    return { maps, first };
  }

  #sourceOf(texture: Texture): Source {
    const bytes = texture.getImage() as Uint8Array<ArrayBuffer>;
    const path = `${this.#sources.size}/${
      fileName(texture.getURI()) || texture.getName() || `image ${this.#sources.size}`
    }`;
    const source = { path, spellings: [path], bytes: bytes.length, read: () => Promise.resolve(bytes) };
    return this.#sources.get(texture) ?? this.#sources.set(texture, source).get(texture)!;
  }

  #warnOfUnread(own: GltfMaterial): void {
    const unread = own.listExtensions().flatMap((extension) =>
      own.getGraph().listChildEdges(extension).map((edge) => edge.getName())
    ).filter((name) => /Texture$/.test(name) && name !== "diffuseTexture");
    if (own.getOcclusionTexture() && own.getOcclusionStrength() !== 1) {
      unread.push("occlusionTexture.strength");
    }
    for (const name of unread) this.#warn(msg("gltf.unread", { name }));
  }

  #warn(message: Message): void {
    this.warnings.add({ file: this.file, line: 1 }, message);
  }
}

/** glTF counts v from the top, and we count it from the bottom. */
function uvMappingOf(info: TextureInfo): UvMapping {
  const transform = info.getExtension<khr.Transform>("KHR_texture_transform");
  const matrix: mat2d = [1, 0, 0, -1, 0, 1];
  if (transform) {
    mat2d.translate(matrix, matrix, transform.getOffset());
    mat2d.rotate(matrix, matrix, -transform.getRotation());
    mat2d.scale(matrix, matrix, transform.getScale());
  }
  return { set: transform?.getTexCoord() ?? info.getTexCoord(), matrix };
}

function iorOf(own: GltfMaterial): number {
  return clamp(own.getExtension<khr.IOR>("KHR_materials_ior")?.getIOR() ?? 1.5, 1, 4);
}

function pbrOf(own: GltfMaterial): PbrParams {
  const specular = own.getExtension<khr.Specular>("KHR_materials_specular");
  const coat = own.getExtension<khr.Clearcoat>("KHR_materials_clearcoat");
  const sheen = own.getExtension<khr.Sheen>("KHR_materials_sheen");
  const strength = specular
    ? specular.getSpecularFactor() * Math.max(...specular.getSpecularColorFactor())
    : 1;
  const values: PbrParams = {
    ...DEFAULT_PBR,
    metallic: own.getMetallicFactor(),
    roughness: own.getRoughnessFactor(),
    specular: specularFor(iorOf(own)) * strength,
    clearcoat: coat?.getClearcoatFactor() ?? 0,
    clearcoatGloss: 1 - (coat?.getClearcoatRoughnessFactor() ?? 0),
    sheen: Math.max(...sheen?.getSheenColorFactor() ?? [0]),
  };
  return Object.fromEntries(
    Object.entries(values).map(([key, x]) => [key, clamp(Number(x) || 0, 0, 1)]),
  ) as never;
}

function glassOf(own: GltfMaterial): Glass | undefined {
  const transmission = own.getExtension<khr.Transmission>("KHR_materials_transmission")
    ?.getTransmissionFactor();
  const volume = own.getExtension<khr.Volume>("KHR_materials_volume");
  if (!transmission) return undefined;
  return {
    transmission: clamp(transmission, 0, 1),
    ior: iorOf(own),
    absorption: absorptionFor(
      volume?.getAttenuationColor() ?? [1, 1, 1],
      volume?.getAttenuationDistance() || Infinity,
    ),
    isThin: !volume?.getThicknessFactor(),
  };
}

/** Solves for the metallic that gives the same diffuse and specular brightness, as the extension's notes do. */
function fromSpecularGlossiness(diffuse: ReadonlyVec3, legacy: khr.PBRSpecularGlossiness): Partial<Material> {
  // With a map that we do not read, its factor alone would make a mirror of everything.
  const hasMap = legacy.getSpecularGlossinessTexture() !== null;
  const [F0, specular] = [0.04, hasMap ? [0.04, 0.04, 0.04] as const : legacy.getSpecularFactor()];
  const [d, s] = [Math.max(...diffuse), Math.max(...specular)];
  const b = d * (1 - s) / (1 - F0) + s - 2 * F0;
  const metallic = s <= F0 ? 0 : clamp((-b + Math.sqrt(b * b - 4 * F0 * (F0 - s))) / (2 * F0), 0, 1);
  return {
    albedo: mixed(diffuse, specular, metallic ** 2),
    pbr: {
      ...DEFAULT_PBR,
      metallic,
      roughness: hasMap ? 0.6 : clamp(1 - legacy.getGlossinessFactor(), 0, 1),
    },
  };
}
