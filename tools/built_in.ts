/** `deno task built-in` makes today's shaders and presets the built-in ones: see server/built_in.ts. */
import { join } from "node:path";
import { CHECKOUT } from "../server/checkout.ts";
import { scanFolder } from "../server/scan.ts";

const { texts } = await scanFolder(CHECKOUT);
await Deno.writeTextFile(join(CHECKOUT, "server", "built_in.json"), `${JSON.stringify(texts, null, 1)}\n`);
