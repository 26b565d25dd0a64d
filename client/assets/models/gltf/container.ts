/** Opens a .glb or a .gltf, and refuses what would be dangerous to hand to a parser. */
import type { GLTF } from "@gltf-transform/core";
import { LIMITS, megabytes } from "../../../../common/limits.ts";
import { type MessageArg, msg } from "../../../../common/message.ts";
import { InputError, messageOf } from "../../../../common/problem.ts";
import { decodeText } from "../../../../common/text.ts";
import { malformed } from "../malformed.ts";

const MAGIC = 0x46546c67;
const CHUNKS = { json: 0x4e4f534a, binary: 0x004e4942 };
const COMPONENTS: Record<string, number> = {
  SCALAR: 1,
  VEC2: 2,
  VEC3: 3,
  VEC4: 4,
  MAT2: 4,
  MAT3: 9,
  MAT4: 16,
};
const COMPONENT_BYTES: Record<number, number> = { 5120: 1, 5121: 1, 5122: 2, 5123: 2, 5125: 4, 5126: 4 };

export interface Container {
  json: GLTF.IGLTF;
  binary?: Uint8Array<ArrayBuffer>;
}

export function damaged(file: string, cause: MessageArg): InputError {
  return new InputError(msg("gltf.damaged", { cause }), { file, line: 1 });
}

/** `start` need only be the first bytes. */
export function refuseIfNotGltf(file: string, start: Uint8Array): void {
  if (!/^(glTF|\s*\{|\s*$)/.test(decodeText(start.subarray(0, 4096)))) {
    if (new TextDecoder().decode(start.subarray(0, 4)) !== "glTF") throw damaged(file, msg("gltf.noHeader"));
  }
}

export function openContainer(file: string, bytes: Uint8Array<ArrayBuffer>): Container {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const word = (at: number): number => view.getUint32(at, true);
  if (bytes.length < 20 || word(0) !== MAGIC) return { json: parseJson(file, decodeText(bytes)) };
  if (word(4) !== 2) throw new InputError(msg("gltf.version", { version: word(4) }), { file, line: 1 });

  const chunks = new Map<number, Uint8Array<ArrayBuffer>>();
  for (let at = 12; at + 8 <= Math.min(word(8), bytes.length); at += 8 + word(at)) {
    if (at + 8 + word(at) > bytes.length) throw damaged(file, msg("zip.cutOff"));
    if (!chunks.has(word(at + 4))) chunks.set(word(at + 4), bytes.subarray(at + 8, at + 8 + word(at)));
  }
  const text = new TextDecoder().decode(chunks.get(CHUNKS.json)).replace(/\0+$/, "");
  const binary = chunks.get(CHUNKS.binary);
  // Typed arrays need their offsets to be multiples of four.
  return { json: parseJson(file, text), binary: binary && binary.byteOffset % 4 ? binary.slice() : binary };
}

function parseJson(file: string, text: string): GLTF.IGLTF {
  let json;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw damaged(file, messageOf(error));
  }
  const version = String(json?.asset?.version ?? "");
  if (version === "") throw damaged(file, msg("gltf.noHeader"));
  if (!/^2(\.|$)/.test(version)) throw new InputError(msg("gltf.version", { version }), { file, line: 1 });
  return json;
}

/** Counts are only claims, so they are checked before anything is allocated for them. */
export function refuseIfUnsound(file: string, json: GLTF.IGLTF): void {
  const { accessors = [], bufferViews = [], nodes = [] } = json;
  const isCount = (x: unknown): boolean => Number.isSafeInteger(x) && Number(x) >= 0;
  let bytes = 0;
  accessors.forEach(({ count, type, componentType, bufferView, byteOffset = 0, sparse }, index) => {
    const size = COMPONENTS[type] * COMPONENT_BYTES[componentType];
    const { byteLength = Infinity, byteStride = size } = bufferView === undefined
      ? {}
      : bufferViews[bufferView];
    const fits = byteOffset + (count - 1) * byteStride + size <= byteLength;
    if (!isCount(count) || !isCount(byteOffset) || !fits || sparse && !(sparse.count <= count)) {
      throw damaged(file, msg("gltf.badAccessor", { index }));
    }
    bytes += count * size;
  });
  const unpacked = bufferViews.reduce(
    (sum, { extensions = {} }) =>
      sum +
      Object.values(extensions).reduce(
        (own: number, packed) => own + (Object(packed).count * Object(packed).byteStride || 0),
        0,
      ),
    0,
  );
  if (Math.max(bytes, unpacked) > LIMITS.modelBytes) {
    const found = msg("found.largeModel", { megabytes: Math.ceil(Math.max(bytes, unpacked) / (1 << 20)) });
    throw malformed({ file, line: 1 }, found, msg("wanted.atMost", { limit: megabytes(LIMITS.modelBytes) }));
  }

  const parents = new Map<number, number>();
  nodes.forEach(({ children = [] }, parent) =>
    children.forEach((child) => {
      if (parents.has(child) || !nodes[child]) throw damaged(file, msg("gltf.badNode", { index: child }));
      parents.set(child, parent);
    })
  );
  const reached = new Set([...nodes.keys()].filter((node) => !parents.has(node)));
  for (const node of reached) nodes[node].children?.forEach((child) => reached.add(child));
  const lost = nodes.findIndex((_, node) => !reached.has(node));
  if (lost >= 0) throw damaged(file, msg("gltf.badNode", { index: lost }));
}
