/** Writes the playground as files that any web server can serve. */
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { msg } from "../../common/message.ts";
import { formatProblem, InputError, messageOf } from "../../common/problem.ts";
import type { Snapshot } from "../../common/protocol.ts";
import { readBundle } from "../bundle_cache.ts";
import { CHECKOUT } from "../checkout.ts";
import type { ExportCommand } from "../command_line.ts";
import { runLaunched } from "../launched.ts";
import { Workspace } from "../workspace.ts";

await runLaunched<ExportCommand>(async ({ out, workspace: root, bundle }) => {
  const workspace = await Workspace.open(root, CHECKOUT);
  workspace.close();
  const snapshot: Snapshot = { ...workspace.files.snapshot(), role: "visitor", problems: [] };
  const earlier = await earlierExport(out);
  const write = async (file: string, contents: Uint8Array | ReadableStream<Uint8Array>): Promise<void> => {
    await Deno.mkdir(dirname(join(out, file)), { recursive: true });
    await Deno.writeFile(join(out, file), contents);
  };
  try {
    // A model that has been withdrawn must not stay public.
    for (const file of Object.keys(earlier?.models ?? {})) await Deno.remove(join(out, file)).catch(() => {});
    await write("files.json", new TextEncoder().encode(JSON.stringify(snapshot)));
    for (const [name, gzipped] of await readBundle(bundle)) {
      await write(name === "index.html" ? name : `assets/${name}`, gunzipSync(gzipped));
    }
    for (const file of Object.keys(snapshot.models)) {
      await write(file, (await workspace.openModel(file))!.readable);
    }
  } catch (error) {
    throw new InputError(msg("cli.outNotWritten", { out, cause: messageOf(error) }));
  }
  for (const problem of workspace.files.snapshot().problems) {
    console.warn(`Left out ${formatProblem(problem)}`);
  }
  console.log(`Wrote ${out}. Serve it over http or https, under any path.`);
});

/** Throws unless the folder is new, has only hidden files, or holds an export. */
async function earlierExport(out: string): Promise<Snapshot | undefined> {
  const entries = await Array.fromAsync(Deno.readDir(out)).catch(() => []);
  if (entries.every(({ name }) => name.startsWith("."))) return undefined;
  const earlier = await Deno.readTextFile(join(out, "files.json")).then(JSON.parse).catch(() => undefined);
  if (earlier?.role === "visitor") return earlier;
  throw new InputError(msg("cli.outNotEmpty", { out }));
}
