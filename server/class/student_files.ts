import { presetNameOf, shaderPathOf } from "../../common/paths.ts";
import type { Changes } from "../../common/protocol.ts";
import { type FileSource, PublishedFiles } from "../published_files.ts";

/**
 * Students keep the shaders that the class began with. A text that is saved later may hang a GPU, so it reaches
 * them by way of the teacher's page, once it has drawn there. But a new preset must find the files that it names:
 * new shaders are passed on, and saving a preset passes on the rest of the workspace's own.
 */
export function studentFiles(workspace: FileSource): FileSource {
  const { builtIn, changes, models } = workspace.snapshot();
  const files = new PublishedFiles(builtIn);
  files.publish(changes, models);
  const fromStart = new Set(Object.keys(changes));
  let withheld: Changes = {};

  workspace.subscribe((update) => {
    let passed: Changes = {};
    for (const [file, text] of Object.entries(update.changes)) {
      if (shaderPathOf(file) && Object.hasOwn(builtIn, file)) continue;
      (shaderPathOf(file) && fromStart.has(file) ? withheld : passed)[file] = text;
    }
    if (Object.keys(passed).some(presetNameOf)) [passed, withheld] = [{ ...withheld, ...passed }, {}];
    files.publish(passed, update.models);
  });
  return files;
}
