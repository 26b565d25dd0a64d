import { existsSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT } from "../../server/checkout.ts";

/** Other people's files, which are kept outside the project. Tests that need them are skipped without them. */
export const REFERENCES = join(CHECKOUT, "..", "shared", "reference");
export const hasReferences = existsSync(REFERENCES);
