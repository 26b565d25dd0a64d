/** Gives each of a model's meshes its material, with the maps that can be found and read. */
import { msg } from "../../../common/message.ts";
import { InputError, messageOf, type Place } from "../../../common/problem.ts";
import type { Mesh } from "../../geometry/mesh.ts";
import { MAP_KINDS, type MapKind, type Material } from "../../scene/material.ts";
import type { SceneImage } from "../../scene/scene_desc.ts";
import { materialOf } from "./appearance.ts";
import type { Tick } from "./faces.ts";
import type { Finder } from "./finder.ts";
import { type Defined, quotePath } from "./libraries.ts";
import { MapImages } from "./map_images.ts";
import { mapsByName, type MapSet } from "./map_names.ts";
import { type MapOptions, NO_OPTIONS } from "./map_options.ts";
import type { Mention } from "./obj.ts";
import type { Source } from "./sources.ts";
import type { Warnings } from "./warnings.ts";

/** The faces of one material. */
export interface Surface {
  mention: Mention;
  defined?: Defined;
  mesh: Mesh;
}

interface FoundMap extends Place, MapOptions {
  kind: MapKind;
  source: Source;
}

/** Also applies the maps' scale and offset to the meshes' uvs. */
export async function loadMaterials(
  surfaces: Surface[],
  finder: Finder,
  warnings: Warnings,
  tick: Tick,
): Promise<{ materials: Material[]; images: Map<string, SceneImage> }> {
  const namesMaps = surfaces.some(({ defined }) => Object.keys(defined?.definition.maps ?? {}).length > 0);
  const found = namesMaps
    ? surfaces.map(({ defined }) => defined ? namedMaps(defined, finder, warnings) : [])
    : mapsByName(finder, surfaces.map(({ mention }) => mention.name))
      .map((set, index) => guessedMaps(set, surfaces[index]));

  const images = new MapImages();
  const materials: Material[] = [];
  const total = found.flat().length;
  let done = 0;
  for (const [index, { defined, mesh }] of surfaces.entries()) {
    const maps: Partial<Record<MapKind, string>> = {};
    for (const map of found[index]) {
      tick(done++ / total);
      try {
        maps[map.kind] = await images.add(map.source, map.kind, map);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        warnings.add(map, messageOf(error));
      }
    }
    // A mesh has one set of uvs, so the first map places them all.
    const first = found[index].find(({ kind }) => maps[kind]);
    if (first) placeUvs(mesh.uvs, first);
    materials.push(materialOf(defined?.definition, maps));
  }
  return { materials, images: images.images };
}

function namedMaps({ definition, library }: Defined, finder: Finder, warnings: Warnings): FoundMap[] {
  return MAP_KINDS.flatMap((kind) => {
    const line = definition.maps[kind];
    const source = line && finder.findImage(line.name, library);
    if (line && !source) warnings.add(line, msg("mtl.missingTexture", { name: quotePath(line.name[0]) }));
    return line && source ? [{ ...line, kind, source }] : [];
  });
}

/** Images near a mesh that has no uvs were not made for it. */
function guessedMaps(set: MapSet, { mention: { file, line }, mesh }: Surface): FoundMap[] {
  if (mesh.uvs.every((value) => value === 0)) return [];
  return MAP_KINDS.flatMap((kind) =>
    set[kind] ? [{ ...NO_OPTIONS, file, line, kind, source: set[kind] }] : []
  );
}

function placeUvs(uvs: Float32Array, { scale, offset }: MapOptions): void {
  for (let at = 0; at < uvs.length; at++) uvs[at] = uvs[at] * scale[at % 2] + offset[at % 2];
}
