/** What every shader needs in order to draw on Direct3D and Metal as it does elsewhere. Each line keeps its place. */
import type { Source } from "./preprocess.ts";

/** Direct3D cannot read a shadow sampler at a given level. Zero gradients choose level 0, which is all it has. */
const SHADOW_READ = "float tb_shadowLod(sampler2DShadow tb_map, vec3 tb_place, float tb_level) " +
  "{ return textureGrad(tb_map, tb_place, vec2(0.0), vec2(0.0)); }";

/** Passes compare each other's depths, and Metal's fast maths may otherwise round them differently. */
const INVARIANT = "invariant gl_Position;";

export function portableCode({ code, headerLines }: Source, stage: "vertex" | "fragment"): string {
  const namesOf = (type: string): string[] =>
    [...code.matchAll(new RegExp(String.raw`\b${type}\s+(\w+)`, "g"))].map(([, name]) => name);
  const [shadows, others] = [namesOf("sampler2DShadow"), namesOf("[iu]?sampler(?:[23]D|Cube)")];
  const rewritten = code.replace(
    /\btextureLod(?=\s*\(\s*(\w+))/g,
    (call, sampler) => shadows.includes(sampler) && !others.includes(sampler) ? "tb_shadowLod" : call,
  );
  const additions = [stage === "vertex" && INVARIANT, rewritten !== code && SHADOW_READ].filter(Boolean);
  if (additions.length === 0) return code;
  const lines = rewritten.split("\n");
  lines[headerLines - 1] += ` ${additions.join(" ")}`;
  return lines.join("\n");
}
