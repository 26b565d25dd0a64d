/** Runs long work off the main thread. Each job gets a worker of its own, so ending one frees its memory. */
import { InputError } from "../../common/problem.ts";
import type { Progress } from "../assets/models/loaded.ts";
import type { Jobs, Reply } from "../worker.ts";

/** The bundler puts in the worker's address. */
declare const JOB_WORKER: string;

export interface JobOptions {
  report?(progress: Progress): void;
  signal?: AbortSignal;
}

export function runJob<Name extends keyof Jobs>(
  name: Name,
  input: Parameters<Jobs[Name]>[0],
  { report, signal }: JobOptions = {},
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  const worker = new Worker(new URL(JOB_WORKER, location.href));
  return new Promise<Awaited<ReturnType<Jobs[Name]>>>((resolve, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = ({ message }) =>
      reject(new InputError(`A worker failed: ${message ?? "it could not be fetched from the server"}.`));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("progress" in data) report?.(data.progress);
      else if ("error" in data) reject(new InputError(data.error));
      else resolve(data.result as Awaited<ReturnType<Jobs[Name]>>);
    };
    worker.postMessage({ name, input });
  }).finally(() => worker.terminate());
}
