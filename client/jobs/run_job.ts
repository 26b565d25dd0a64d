/** Runs long work off the main thread. Each job gets a worker of its own, so ending one frees its memory. */
import { type Message, msg } from "../../common/message.ts";
import { InputError, type Place } from "../../common/problem.ts";

/** The bundler puts in the address of worker.ts. */
declare const JOB_WORKER: string;

export interface Progress {
  /** What is being done. */
  stage: Message;
  /** Of the whole job, from 0 to 1. */
  fraction: number;
}

export type Job = (input: never, report: (progress: Progress) => void) => unknown;
export type JobName = "model" | "environment" | "meshTables" | "transfer";
export type Reply = { progress: Progress } | { result: unknown } | { error: Message; place?: Place };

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
  const worker = new Worker(new URL(JOB_WORKER, location.href), { type: "module" });
  return new Promise<Awaited<ReturnType<Work>>>((resolve, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = ({ message }) =>
      reject(new InputError(message ? msg("job.failed", { cause: message }) : msg("job.notFetched")));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("progress" in data) report?.(data.progress);
      else if ("error" in data) reject(new InputError(data.error, data.place));
      else resolve(data.result as Awaited<ReturnType<Work>>);
    };
    worker.postMessage({ name, input });
  }).finally(() => worker.terminate());
}
