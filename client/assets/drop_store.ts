/** Copies of the files that were dropped on the page, kept in the browser by their contents. */
import { ContentHash } from "../../common/checksum.ts";
import { LIMITS } from "../../common/limits.ts";
import { fileName } from "../../common/paths.ts";
import { type AssetFile, type AssetKind, type AssetRef, type DroppedFile, nameKey } from "./asset.ts";
import { blobKeys, discard, getBlob, putBlob } from "./blob_store.ts";

/** Files are copied in steps, so that the page goes on meanwhile. */
const STEP_BYTES = 4 << 20;
const HASHED = /^[0-9a-f]{16}\//;

/** What was dropped at one time, without the files themselves. */
export interface Drop {
  kind: AssetKind;
  hash: string;
  time: number;
  bytes: number;
  /** For each name that a document can give, the path among the files. */
  names: Record<string, string>;
}

type Source = Omit<AssetRef, "kind">;

/** Newest first. Another tab may have added some. */
export async function listDrops(): Promise<readonly Drop[]> {
  const all = await Promise.all((await blobKeys("about/")).map((name) => getBlob<Drop>(name)));
  return all.filter((drop) => drop !== undefined).sort((a, b) => b.time - a.time);
}

/**
 * Gives each of `paths` a name. The first file of a name keeps it for good, so that a document goes on
 * showing what it did. Another of that name is `HASH/NAME`.
 */
export async function keepDrop(
  kind: AssetKind,
  files: DroppedFile[],
  paths: string[],
): Promise<{ drop: Drop; isStored: boolean }> {
  const { hash, copies } = await copied(files);
  const others = await listDrops();
  let names = others.find((drop) => drop.hash === hash && drop.kind === kind)?.names;
  if (!names) {
    const taken = new Set(
      others.filter((drop) => drop.kind === kind).flatMap(({ names }) => Object.keys(names)).map(folded),
    );
    names = {};
    for (const path of paths) {
      const isTaken = taken.has(nameKey(path)) || await fromVersion1(kind, fileName(path));
      names[isTaken ? `${hash}/${path}` : fileName(path)] = path;
      taken.add(nameKey(path));
    }
  }
  const drop = {
    kind,
    hash,
    names,
    time: Date.now(),
    bytes: files.reduce((sum, { bytes }) => sum + bytes, 0),
  };
  const isStored = await putBlob(`drop/${kind}/${hash}`, copies);
  const isListed = await putBlob(`about/${kind}/${hash}`, drop);
  await prune(await listDrops());
  return { drop, isStored: isStored && isListed };
}

export async function findDrop(kind: AssetKind, name: string): Promise<Source | undefined> {
  for (const drop of (await listDrops()).filter((drop) => drop.kind === kind)) {
    // On another machine, the same files may have been the first of their name.
    const [, same] = Object.entries(drop.names).find(([own, path]) =>
      isSameName(name, own) || isSameName(name, `${drop.hash}/${path}`)
    ) ?? [];
    const files = same && await getBlob<AssetFile[]>(`drop/${kind}/${drop.hash}`);
    if (files) {
      return { path: same, files, hash: `${drop.hash}/${same}` };
    }
  }
  return HASHED.test(name) ? undefined : fromVersion1(kind, name);
}

export async function deleteDrop({ kind, hash }: Drop): Promise<void> {
  for (const part of ["about", "drop"]) await discard(`${part}/${kind}/${hash}`);
}

/** Whether a document that gives `wanted` finds the drop called `name`. */
export function isSameName(wanted: string, name: string): boolean {
  return (HASHED.test(wanted) ? folded(wanted) : nameKey(wanted)) === folded(name);
}

export function withoutHash(name: string): string {
  return name.replace(HASHED, "");
}

function folded(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

/** Version 1 kept one of each name. */
async function fromVersion1(kind: AssetKind, name: string): Promise<Source | undefined> {
  const kept = await getBlob<
    Blob | { path: string; files: AssetFile[]; stamp: string } | { file: AssetFile; stamp: string }
  >(
    kind === "image" ? name : `${kind}/${nameKey(name)}`,
  );
  if (kept instanceof Blob) {
    return { path: name, files: [{ path: name, bytes: kept.size, source: kept }], hash: name };
  }
  if (kept && "file" in kept) return { path: kept.file.path, files: [kept.file], hash: kept.stamp };
  return kept && { path: kept.path, files: kept.files, hash: kept.stamp };
}

/** A dropped file is only a pointer to the disk, and is lost when that file is moved or changed. */
async function copied(files: DroppedFile[]): Promise<{ hash: string; copies: DroppedFile[] }> {
  const [hash, copies] = [new ContentHash(), [] as DroppedFile[]];
  for (const { path, bytes, source } of files.toSorted((a, b) => a.path < b.path ? -1 : 1)) {
    hash.add(new TextEncoder().encode(`${path} ${bytes}`).buffer);
    const parts = [];
    for (let start = 0; start < bytes; start += STEP_BYTES) {
      const part = await source.slice(start, start + STEP_BYTES).arrayBuffer();
      hash.add(part);
      parts.push(new Blob([part]));
    }
    copies.push({ path, bytes, source: new Blob(parts, { type: source.type }) });
  }
  return { hash: hash.hex(), copies };
}

async function prune(all: readonly Drop[]): Promise<void> {
  let bytes = 0;
  const excess = all.filter((drop, at) => (bytes += drop.bytes) > LIMITS.allDropBytes && at > 0);
  for (const drop of excess) await deleteDrop(drop);
}
