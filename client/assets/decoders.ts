/** The jobs that read an asset in a worker. */
import { msg } from "../../common/message.ts";
import type { Pixels } from "../../common/pixels.ts";
import type { Progress } from "../jobs/run_job.ts";
import type { AssetFile } from "./asset.ts";
import { readPanorama } from "./environments/read.ts";
import { lightModel } from "./models/lighting.ts";
import { loadModel } from "./models/load.ts";
import type { LitModel } from "./models/loaded.ts";
import { sourceOf } from "./models/sources.ts";

/** The fraction of a model's progress that comes before its lights are found. */
const LOADING = 0.8;

export async function decodeModel(
  { path, files }: { path: string; files: AssetFile[] },
  report: (progress: Progress) => void,
): Promise<LitModel> {
  const loaded = await loadModel(
    path,
    files,
    ({ stage, fraction }) => report({ stage, fraction: LOADING * fraction }),
  );
  report({ stage: msg("progress.findingLights"), fraction: LOADING });
  return lightModel(loaded);
}

export async function decodeEnvironment(file: AssetFile): Promise<Pixels> {
  return readPanorama(file.path, await sourceOf(file).read());
}
