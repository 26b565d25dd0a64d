/** Runs long work off the main thread. Each job gets a worker of its own, so ending one frees its memory. */
import { InputError } from "../../common/problem.ts";

/** The bundler puts in the address of worker.ts. */
declare const JOB_WORKER: string;

export interface Progress {
  /** What is being done, such as "Reading teapot.obj". */
  stage: string;
  /** Of the whole job, from 0 to 1. */
  fraction: number;
}

export type Job = (input: never, report: (progress: Progress) => void) => unknown;
export type JobName = "model" | "environment" | "meshTables" | "transfer";
export type Reply = { progress: Progress } | { result: unknown } | { error: string };

export interface JobOptions {
  report?(progress: Progress): void;
  signal?: AbortSignal;
}

/** `Work` is the type of the function that worker.ts has under this name. Its code stays out of the page. */
export function runJob<Work extends Job>(
  name: JobName,
  input: Parameters<Work>[0],
  { report, signal }: JobOptions = {},
): Promise<Awaited<ReturnType<Work>>> {
  const worker = new Worker(new URL(JOB_WORKER, location.href));
  return new Promise<Awaited<ReturnType<Work>>>((resolve, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = ({ message }) =>
      reject(new InputError(`A worker failed: ${message ?? "it could not be fetched from the server"}.`));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("progress" in data) report?.(data.progress);
      else if ("error" in data) reject(new InputError(data.error));
      else resolve(data.result as Awaited<ReturnType<Work>>);
    };
    worker.postMessage({ name, input });
  }).finally(() => worker.terminate());
}
