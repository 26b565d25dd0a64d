/** The worker's side of jobs.ts. */
import type { Pixels } from "../common/pixels.ts";
import { messageOf } from "../common/problem.ts";
import { lightModel } from "./assets/models/lighting.ts";
import { loadModel } from "./assets/models/load.ts";
import type { LitModel, ModelFile, Progress } from "./assets/models/loaded.ts";
import { sourceOf } from "./assets/models/sources.ts";
import { readPanorama } from "./assets/environments/read.ts";
import type { Split } from "./tracing/bvh.ts";
import { type MeshTables, meshTablesOf, type Piece } from "./tracing/mesh_tables.ts";
import { bakeTransfer, type Transfer, type TransferRequest } from "./render/providers/transfer/bake.ts";

export type Reply = { progress: Progress } | { result: unknown } | { error: string };

const reply = (message: Reply, transfer: Transferable[] = []): void => postMessage(message, { transfer });

/** The share of a model's progress that comes before its lights are found. */
const LOADING = 0.8;

const JOBS = {
  async model({ path, files }: { path: string; files: ModelFile[] }): Promise<LitModel> {
    const report = (stage: string, fraction: number): void => reply({ progress: { stage, fraction } });
    const loaded = await loadModel(path, files, ({ stage, fraction }) => report(stage, LOADING * fraction));
    report("Finding the light", LOADING);
    return lightModel(loaded);
  },
  meshTables: ({ pieces, split }: { pieces: readonly Piece[]; split: Split }): MeshTables =>
    meshTablesOf(pieces, split),
  panorama: async (file: ModelFile): Promise<Pixels> => readPanorama(file.path, await sourceOf(file).read()),
  transfer: (request: TransferRequest): Transfer =>
    bakeTransfer(
      request,
      (fraction) => reply({ progress: { stage: "Baking the transfer of light", fraction } }),
    ),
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
