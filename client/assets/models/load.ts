/** Loads a model of any format, or a zip that holds one. It needs no DOM, so it can run in a worker. */
import { msg } from "../../../common/message.ts";
import { fileName, isForeignModelPath, isMeshPath } from "../../../common/paths.ts";
import { InputError, quote } from "../../../common/problem.ts";
import type { Progress } from "../../jobs/run_job.ts";
import type { Material } from "../../scene/material.ts";
import type { AssetFile } from "../asset.ts";
import { boundsOf, longestSide } from "./bounds.ts";
import { coarseMeshes } from "./coarse.ts";
import { facesByKey } from "./faces.ts";
import { Finder } from "./finder.ts";
import { findDefinitions } from "./libraries.ts";
import type { LoadedModel } from "./loaded.ts";
import { malformed } from "./malformed.ts";
import { loadMaterials, type Surface } from "./materials.ts";
import { fillNormals } from "./normals.ts";
import { parseObj } from "./obj.ts";
import { MeshMaker } from "./part_mesh.ts";
import { parsePly, parseStl } from "./scans.ts";
import { type Source, sourceOf, sourcesInZip } from "./sources.ts";
import type { Begin, Unsimplified } from "./unsimplified.ts";
import { Warnings } from "./warnings.ts";

const MAX_INNER_ZIPS = 8;

/** `path` is the OBJ or zip among `files`. Throws an InputError if it cannot be shown at all. */
export async function loadModel(
  path: string,
  files: AssetFile[],
  report: (progress: Progress) => void,
): Promise<LoadedModel> {
  const begin: Begin = (stage, from, to) => {
    report({ stage, fraction: from });
    return (fraction) => report({ stage, fraction: Math.min(from + fraction * (to - from), to) });
  };
  const warnings = new Warnings();
  begin(msg("progress.opening", { name: fileName(path) }), 0, 0.05);
  const used = new Set<string>();
  const noting = (source: Source): Source => ({
    ...source,
    read: (inspect) => (used.add(source.path), source.read(inspect)),
  });
  const { main, sources } = await openModel(path, files.map(sourceOf).map(noting), warnings);
  const { parts: found, ...model } = await readModel(main, sources, warnings, begin);
  const size = longestSide(model.bounds);
  if (!(size > 0)) throw malformed({ file: main.path, line: 1 }, msg("found.noArea"), msg("wanted.surface"));

  const tick = begin(msg("progress.simplifying"), 0.6, 1);
  const coarse = await coarseMeshes(found.map(({ mesh }) => mesh), size, tick);
  tick(1);
  const parts = found.map(({ mesh, ...part }, at) => ({ ...part, model: { mesh, coarse: coarse[at] } }));
  return { ...model, parts, usedFiles: [...used], warnings: warnings.all() };
}

async function readModel(
  main: Source,
  sources: Source[],
  warnings: Warnings,
  begin: Begin,
): Promise<Unsimplified> {
  const { path } = main;
  const format = path.replace(/.*\./, "").toLowerCase();
  if (isForeignModelPath(path)) {
    throw new InputError(msg("model.foreign", { format }), { file: path, line: 1 });
  }
  if (format === "glb" || format === "gltf") {
    return (await import("./gltf/gltf.ts")).loadGltf(main, sources, warnings, begin);
  }
  if (format === "ply" || format === "stl") {
    begin(msg("progress.reading", { name: fileName(path) }), 0.05, 0.6);
    const mesh = (format === "ply" ? parsePly : parseStl)(path, await main.read(), warnings);
    const material: Material = { albedo: mesh.colors ? [1, 1, 1] : [0.7, 0.7, 0.7] };
    return { parts: [{ mesh, material }], images: new Map(), bounds: boundsOf([mesh]) };
  }
  const finder = new Finder(main, sources);
  const surfaces = await readSurfaces(finder, warnings, begin);
  const tick = begin(msg("progress.readingMaps"), 0.5, 0.6);
  const { materials, images } = await loadMaterials(surfaces, finder, warnings, tick);
  const parts = surfaces.map(({ mesh }, at) => ({ mesh, material: materials[at] }));
  return { parts, images, bounds: boundsOf(parts.map(({ mesh }) => mesh)) };
}

async function openModel(
  path: string,
  sources: Source[],
  warnings: Warnings,
): Promise<{ main: Source; sources: Source[] }> {
  const place = { file: path, line: 1 };
  const chosen = sources.find((source) => source.path === path);
  if (!chosen) throw new InputError(msg("file.missing"), place);
  if (!/\.zip$/i.test(path)) return { main: chosen, sources };

  const zipped = await sourcesUpToModel(chosen);
  const [main, ...others] = zipped.filter((source) => isMeshPath(source.path)).sort((a, b) =>
    b.bytes - a.bytes
  );
  const foreign = zipped.find((source) => isForeignModelPath(source.path));
  if (!main && foreign) return { main: foreign, sources: zipped };
  if (!main) throw malformed(place, msg("found.noObjInZip"), msg("wanted.objInZip"));
  if (others.length > 0) {
    const shown = quote(fileName(main.path));
    warnings.add(place, msg("zip.severalObjs", { length: others.length + 1, shown }));
  }
  return { main, sources: zipped };
}

/** Sites for models put the author's own zip inside theirs, with the images beside it. */
async function sourcesUpToModel(zip: Source): Promise<Source[]> {
  const unpacked = { bytes: 0 };
  let sources = await sourcesInZip(zip, unpacked);
  for (let at = 0, opened = 0; at < sources.length && opened < MAX_INNER_ZIPS; at++) {
    if (!/\.zip$/i.test(sources[at].path)) continue;
    if (sources.some(({ path }) => isMeshPath(path))) break;
    sources = sources.concat(await sourcesInZip(sources[at], unpacked));
    opened++;
  }
  return sources;
}

/** Zeros are no text in any encoding, and are what a download that failed leaves. */
function refuseZeros(file: string, start: Uint8Array): void {
  const head = start.subarray(0, 4096);
  if (head.length < 64 || head.filter((byte) => byte === 0).length < 0.75 * head.length) return;
  throw malformed({ file, line: 1 }, msg("found.zeroBytes"), msg("wanted.objText"));
}

/** A function of its own, so that the file and its polygons are freed before maps are read. */
async function readSurfaces(finder: Finder, warnings: Warnings, begin: Begin): Promise<Surface[]> {
  const { path } = finder.obj;
  const obj = parseObj(
    path,
    await finder.obj.read((start) => refuseZeros(path, start)),
    warnings,
    begin(msg("progress.reading", { name: fileName(path) }), 0.05, 0.35),
  );
  const { faces, materials } = obj;
  const definitions = await findDefinitions(obj, finder, warnings);
  fillNormals(faces, begin(msg("progress.normals"), 0.35, 0.4));

  // Two spellings may have led to one definition.
  const firstUses = definitions.map((defined, index) => defined ? definitions.indexOf(defined) : index);
  const maker = new MeshMaker(path, faces, begin(msg("progress.triangles"), 0.4, 0.5));
  const surfaces = facesByKey(faces.materials.map((index) => firstUses[index]))
    .map((members, index) => ({
      mention: materials[index],
      defined: definitions[index],
      mesh: maker.meshOf(members),
    }))
    .filter(({ mesh }) => mesh.indices.length > 0);
  if (surfaces.length > 0) return surfaces;
  throw malformed({ file: path, line: faces.lines[0] }, msg("found.noArea"), msg("wanted.surface"));
}
