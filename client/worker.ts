/** The entry point of the worker that jobs/run_job.ts starts. */
import { InputError, messageOf } from "../common/problem.ts";
import { decodeEnvironment, decodeModel } from "./assets/decoders.ts";
import type { Job, JobName, Reply } from "./jobs/run_job.ts";
import { buildMeshTables } from "./render/providers/bvh/hierarchies.ts";
import { bakeTransfer } from "./render/providers/transfer/bake.ts";

const reply = (message: Reply, transfer: Transferable[] = []): void => postMessage(message, { transfer });

const JOBS: Record<JobName, Job> = {
  model: decodeModel,
  environment: decodeEnvironment,
  meshTables: buildMeshTables,
  transfer: bakeTransfer,
};

onmessage = async ({ data: { name, input } }: MessageEvent<{ name: JobName; input: never }>) => {
  try {
    const result = await JOBS[name](input, (progress) => reply({ progress }));
    reply({ result }, [...transferablesIn(result, new Set())]);
  } catch (error) {
    reply(
      error instanceof InputError ? { error: error.reason, place: error.place } : { error: messageOf(error) },
    );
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
