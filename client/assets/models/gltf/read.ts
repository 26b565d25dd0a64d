/** From a glTF's files to glTF-Transform's document. It reads nothing but the sources in the file's own folder. */
import { type Document as GltfDocument, GLB_BUFFER, type GLTF, Logger, WebIO } from "@gltf-transform/core";
import * as extensions from "@gltf-transform/extensions";
import { msg } from "../../../../common/message.ts";
import { fileName } from "../../../../common/paths.ts";
import { InputError, quote } from "../../../../common/problem.ts";
import { folderOf } from "../finder.ts";
import { folded } from "../names.ts";
import type { Source } from "../sources.ts";
import type { Warnings } from "../warnings.ts";
import { damaged, openContainer, refuseIfNotGltf, refuseIfUnsound } from "./container.ts";
import { fetchAsset } from "./ktx2.ts";

/** The bundler puts in its address. */
declare const DRACO_DECODER: string;

const EXTENSIONS = [
  extensions.EXTMeshGPUInstancing,
  extensions.EXTMeshoptCompression,
  extensions.EXTTextureAVIF,
  extensions.EXTTextureWebP,
  extensions.KHRDracoMeshCompression,
  extensions.KHRLightsPunctual,
  extensions.KHRMaterialsClearcoat,
  extensions.KHRMaterialsEmissiveStrength,
  extensions.KHRMaterialsIOR,
  extensions.KHRMaterialsPBRSpecularGlossiness,
  extensions.KHRMaterialsSheen,
  extensions.KHRMaterialsSpecular,
  extensions.KHRMaterialsTransmission,
  extensions.KHRMaterialsUnlit,
  extensions.KHRMaterialsVolume,
  extensions.KHRMeshQuantization,
  extensions.KHRTextureBasisu,
  extensions.KHRTextureTransform,
];
const KNOWN: readonly string[] = EXTENSIONS.map(({ EXTENSION_NAME }) => EXTENSION_NAME);

export async function readGltf(
  file: Source,
  sources: readonly Source[],
  warnings: Warnings,
): Promise<GltfDocument> {
  const place = { file: file.path, line: 1 };
  const { json, binary } = openContainer(
    file.path,
    await file.read((start) => refuseIfNotGltf(file.path, start)),
  );
  const used = json.extensionsUsed ?? [];
  for (const name of new Set([...json.extensionsRequired ?? [], ...used])) {
    if (KNOWN.includes(name)) continue;
    if (json.extensionsRequired?.includes(name)) {
      throw new InputError(msg("gltf.needsExtension", { name }), place);
    }
    warnings.add(place, msg("gltf.ignoresExtension", { name }));
  }
  refuseIfUnsound(file.path, json);

  const resources: Record<string, Uint8Array<ArrayBuffer>> = binary ? { [GLB_BUFFER]: binary } : {};
  const { buffers = [], images = [] } = json;
  for (const resource of [...buffers, ...images] as (GLTF.IBuffer | GLTF.IImage)[]) {
    const { uri } = resource;
    if (uri === undefined || uri.startsWith("data:") || Object.hasOwn(resources, uri)) continue;
    const source = findBeside(file, uri, sources);
    const message = msg("gltf.missingFile", { name: quote(uri) });
    if (!source && buffers.includes(resource as GLTF.IBuffer)) throw new InputError(message, place);
    if (!source) warnings.add(place, message);
    resources[uri] = await source?.read() ?? new Uint8Array();
  }
  json.bufferViews?.forEach(({ buffer, byteOffset = 0, byteLength }) => {
    const data = resources[buffers[buffer].uri ?? GLB_BUFFER];
    const isFallback = buffers[buffer].extensions !== undefined;
    if (data && !isFallback && byteOffset + byteLength > data.length) {
      throw damaged(file.path, msg("zip.cutOff"));
    }
  });

  const io = new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT)).registerExtensions(EXTENSIONS);
  if (used.includes("KHR_draco_mesh_compression")) {
    io.registerDependencies({ "draco3d.decoder": await draco() });
  }
  if (used.includes("EXT_meshopt_compression")) {
    io.registerDependencies({ "meshopt.decoder": await meshopt() });
  }
  return await io.readJSON({ json, resources });
}

/** By its path, or else by its name alone, since files that are dropped together lose their folders. */
function findBeside(file: Source, uri: string, sources: readonly Source[]): Source | undefined {
  const path = folded(decoded(uri).replaceAll("\\", "/").replace(/^(\.\/)+/, ""));
  const folder = folderOf(file.path);
  const beside = sources.filter((source) => source.path.startsWith(folder));
  const pathsOf = ({ spellings }: Source): string[] =>
    spellings.map((name) => folded(name.slice(folder.length)));
  return beside.find((source) => pathsOf(source).includes(path)) ??
    beside.find((source) => pathsOf(source).map(fileName).includes(fileName(path)));
}

/** Some exporters leave a % in a name as it is. */
function decoded(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

async function draco(): Promise<unknown> {
  const [{ default: create }, wasmBinary] = await Promise.all([
    import("draco3dgltf/draco_decoder_gltf_nodejs.js"),
    fetchAsset(DRACO_DECODER),
  ]);
  return await (create as (options: object) => Promise<unknown>)({ wasmBinary });
}

async function meshopt(): Promise<unknown> {
  const { MeshoptDecoder } = await import("meshoptimizer/decoder");
  await MeshoptDecoder.ready;
  return MeshoptDecoder;
}
