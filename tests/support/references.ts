import { existsSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT } from "../../server/checkout.ts";

/** Other people's files, which are kept outside the project. Tests that need them are skipped without them. */
export const REFERENCES = join(CHECKOUT, "..", "shared", "reference");
export const hasReferences = existsSync(REFERENCES);

export const REFERENCE_CAMERA = { position: [0, 1, 6.8], target: [0, 1, 0], fov: 19.5 };

/** As files of a workspace. `large.obj` is the same, 500 times the size. */
export function referenceCornell() {
  if (!hasReferences) return {};
  const [obj, mtl] = ["obj", "mtl"].map((kind) =>
    Deno.readTextFileSync(join(REFERENCES, "cornell", `cornell.${kind}`))
  );
  const large = obj.replace(
    /^v (.*)$/gm,
    (_, point) => `v ${point.split(" ").map((x) => 500 * x).join(" ")}`,
  );
  return { "models/cornell.obj": obj, "models/cornell.mtl": mtl, "models/large.obj": large };
}
