/** The worker's side of jobs.ts. */
import { messageOf } from "../../common/problem.ts";
import type { Progress } from "../models/loaded.ts";
import type { Split } from "../tracing/bvh.ts";
import { type MeshTables, meshTablesOf, type Piece } from "../tracing/mesh_tables.ts";

export type Reply = { progress: Progress } | { result: unknown } | { error: string };

const reply = (message: Reply, transfer: Transferable[] = []): void => postMessage(message, { transfer });

const JOBS = {
  meshTables: ({ pieces, split }: { pieces: readonly Piece[]; split: Split }): MeshTables =>
    meshTablesOf(pieces, split),
};

export type Jobs = typeof JOBS;

onmessage = async ({ data: { name, input } }: MessageEvent<{ name: keyof Jobs; input: never }>) => {
  try {
    const result = await JOBS[name](input);
    reply({ result }, [...transferablesIn(result, new Set())]);
  } catch (error) {
    reply({ error: messageOf(error) });
  }
};

/** Handing over arrays and images takes no time, where copying them would stall the page. */
function transferablesIn(value: unknown, found: Set<Transferable>): Set<Transferable> {
  if (ArrayBuffer.isView(value)) return found.add(value.buffer);
  if (value instanceof ImageBitmap) return found.add(value);
  if (typeof value !== "object" || value === null) return found;
  for (const part of value instanceof Map ? value.values() : Object.values(value)) {
    transferablesIn(part, found);
  }
  return found;
}
