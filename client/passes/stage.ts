import { menu, type ParameterTable, valueOf, type Values } from "../../common/parameters.ts";
import type { Scenery } from "../geometry/scenery.ts";
import type { Uniforms } from "../gl/program.ts";
import type { Pass } from "../graph/pass.ts";
import type { Quality } from "./quality.ts";

/** What decides which passes a frame has. */
export interface Setup {
  params: Values;
  quality: Quality;
  /** The buffers that the scene's materials use as maps. */
  maps: readonly string[];
}

export interface Technique {
  /** Those that are not a shader's uniforms: sizes, counts of passes, switches. */
  parameters?: ParameterTable;
  passes(setup: Setup): Pass[];
  /** Built-in uniforms that it offers to every shader. */
  uniforms?(scenery: Scenery, params: Values): Uniforms;
}

/** One step of the pipeline, and one heading of the controls. */
export interface Stage {
  title: string;
  /** Its own, and those of every technique that it can choose. */
  parameters: ParameterTable;
  /** The technique in use, with just the parameters that apply. */
  choose(params: Values): Technique;
}

export function fixedStage(title: string, technique: Technique): Stage {
  return { title, parameters: technique.parameters ?? {}, choose: () => technique };
}

/** A stage whose technique is chosen by the menu `key`, which also offers `none`. */
export function slot(
  title: string,
  key: string,
  { initial, help, techniques }: { initial: string; help: string; techniques: Record<string, Technique> },
): Stage {
  const choice = menu(initial, ["none", ...Object.keys(techniques)], help);
  return {
    title,
    parameters: Object.assign({ [key]: choice }, ...Object.values(techniques).map((t) => t.parameters)),
    choose(params: Values): Technique {
      const technique = techniques[valueOf(key, choice, params) as string] ?? { passes: () => [] };
      return { ...technique, parameters: { [key]: choice, ...technique.parameters } };
    },
  };
}
