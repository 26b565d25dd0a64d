import { writeBundle } from "../bundle_cache.ts";
import { bundleClient } from "../bundler.ts";
import { runLaunched } from "../launched.ts";

await runLaunched(async ({ bundle }) => writeBundle(bundle, await bundleClient()));
