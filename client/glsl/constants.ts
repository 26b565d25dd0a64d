import type { Source } from "./preprocess.ts";

/** Whole-number uniforms that stay as they are for as long as a scene is shown. */
export type Constants = Readonly<Record<string, number | readonly number[]>>;

/**
 * Turns their declarations into constants, so that the compiler leaves out what the scene never runs. One that
 * is declared in any other way stays a uniform, and has the same value.
 */
export function withConstants(source: Source, constants?: Constants): Source {
  if (!constants) return source;
  const code = source.code.replace(
    /^uniform (int|ivec2) (\w+);/gm,
    (declaration, type, name) =>
      Object.hasOwn(constants, name) ? `const ${type} ${name} = ${type}(${constants[name]});` : declaration,
  );
  return { ...source, code };
}
