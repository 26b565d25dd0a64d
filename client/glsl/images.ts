/** The images that shaders ask for with `@image`. */
import type { Place } from "../../common/problem.ts";
import { parseShaderFile } from "./shader_file.ts";
import { TAGS } from "./tags.ts";

/** By each image's name, a line that asks for it. */
export function imagesIn(texts: Iterable<[path: string, text: string]>): Map<string, Place> {
  return new Map(
    [...texts].flatMap(([path, text]) =>
      parseShaderFile(path, text).declared.flatMap(({ meaning }) =>
        meaning.role === "input" && meaning.image ? [[meaning.image.name, meaning.place] as const] : []
      )
    ),
  );
}

export function withImagesRenamed(text: string, rename: (name: string) => string): string {
  return text.replace(
    new RegExp(String.raw`@image[ \t]+${TAGS.image.pattern}`, "g"),
    (whole, quoted, bare, options) => {
      const name = rename(quoted ?? bare);
      return name === (quoted ?? bare) ? whole : `@image "${name}"${options}`;
    },
  );
}
