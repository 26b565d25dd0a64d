import type { ReadBuiltIn } from "../common/presets.ts";
import type { Texts } from "../common/protocol.ts";
import texts from "./built_in.json" with { type: "json" };

/**
 * The shaders and presets of this release. In a checkout, shaders/ and presets/ are also the user's workspace,
 * so they cannot say what every other copy of Tumblebox has. Links, Revert and marks all depend on that.
 */
export const BUILT_IN: Texts = texts;

export const readBuiltIn: ReadBuiltIn = (file) => BUILT_IN[file];
