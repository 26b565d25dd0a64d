/** Joins a pass's description to its shaders: their sources, and all that it reads and writes. */
import { msg } from "../../common/message.ts";
import { sameValue, type Values } from "../../common/parameters.ts";
import type { Problem } from "../../common/problem.ts";
import type { Sampling } from "../gl/device.ts";
import { MATERIAL_SAMPLERS } from "../gl/material_bindings.ts";
import type { ImageInput, Input } from "../glsl/annotations.ts";
import { type BufferSpec, DEFAULT_BUFFER } from "../glsl/buffers.ts";
import { withConstants } from "../glsl/constants.ts";
import { preprocess, type Shaders, type Source } from "../glsl/preprocess.ts";
import { drawsOf, type PassDesc } from "./pass_desc.ts";
import type { Node, Read, Write } from "./plan.ts";

/** The two stages of a pass's program. */
export interface PassSources {
  vertex: Source;
  fragment: Source;
  files: string[];
  problems: Problem[];
  /** Equal for sources that are made of the same texts and choices. */
  identity: string;
}

/** A pass as the planner sees it. */
export interface PassNode extends Node {
  pass: PassDesc;
  sources: PassSources;
  reads: (Read & { sampler?: string; sampling?: Sampling; image?: ImageInput })[];
}

const FULLSCREEN_VERTEX = "lib/fullscreen.vert";
const UNSUPPORTED_ENTRY_POINTS = {
  mainSound: msg("pass.soundEntry"),
  mainCubemap: msg("pass.cubeMapEntry"),
  mainVR: msg("pass.vrEntry"),
};

export function loadSources(pass: PassDesc, shaders: Shaders, params: Values): PassSources {
  const { prelude, constants } = pass;
  const fragment = withConstants(preprocess(pass.fragment, shaders, params, prelude), constants);
  const vertexPrelude = pass.vertex && prelude?.macros ? { macros: prelude.macros } : undefined;
  const vertex = withConstants(
    preprocess(pass.vertex ?? FULLSCREEN_VERTEX, shaders, params, vertexPrelude),
    constants,
  );
  const stages = [fragment, vertex];
  const files = stages.flatMap((stage) => stage.files);
  const problems = stages.flatMap((stage) => stage.problems);
  return {
    vertex,
    fragment,
    files: [...new Set([fragment.path, vertex.path, ...files.map((file) => file.path)])],
    problems: problems.length > 0
      ? problems
      : [...outputProblems(pass, fragment), ...entryPointProblems(pass, fragment)],
    identity: [...files.flatMap((file) => [file.path, file.text]), fragment.code, vertex.code].join("\0"),
  };
}

export function declarePass(pass: PassDesc, sources: PassSources): PassNode {
  const { vertex, fragment } = sources;
  const place = { file: fragment.path, line: 1 };
  const writes = writesOf(pass, fragment).map((write): Write => ({ place, ...write }));
  const drawInputs = drawsOf(pass).flatMap(({ inputs = {} }) => Object.entries(inputs));
  const isMaterial = ({ sampler }: Input): boolean => !!pass.maps && MATERIAL_SAMPLERS.includes(sampler);
  const samplers = [...fragment.inputs, ...vertex.inputs];
  const unnamed = new Set([
    ...drawInputs.map(([, buffer]) => buffer).filter((buffer) => !writes.some(({ name }) => name === buffer)),
    ...samplers.some(isMaterial) ? pass.maps! : [],
    ...pass.depthFrom ? [pass.depthFrom] : [],
  ]);
  const reads = [
    ...samplers.filter((input) => !isMaterial(input) && !drawInputs.some(([name]) => name === input.sampler))
      .map((input) => {
        const binding = pass.bindings?.[input.sampler];
        if (input.image) return { ...input, sampling: samplingOf(input.image) };
        return binding ? { ...input, previous: false, ...binding } : input;
      }),
    ...[...unnamed].map((buffer): Read => ({ buffer, previous: false, type: "sampler2D", place })),
  ];
  return { name: pass.name, pass, sources, reads, writes };
}

function samplingOf({ isNearest, isClamped }: ImageInput): Sampling {
  return { filter: isNearest ? "nearest" : "mipmap", repeats: !isClamped };
}

function writesOf({ outputs = {}, buffers, depth }: PassDesc, fragment: Source): BufferSpec[] {
  const { suffix = "", ...changes } = outputs;
  const declared = fragment.outputs.toSorted((a, b) => a.location! - b.location!)
    .map((output): BufferSpec => ({ ...output, name: output.name + suffix, ...changes }));
  const colors = buffers?.map(({ like, isColor, ...own }): BufferSpec => {
    const buffer = {
      ...DEFAULT_BUFFER,
      ...declared.find(({ name }) => name === like) ?? declared[0],
      ...own,
    };
    return isColor && buffer.format === "rgba8" ? { ...buffer, format: "srgb8" } : buffer;
  }) ?? declared;
  const { size, baked } = colors[0] ?? DEFAULT_BUFFER;
  return depth ? [...colors, { size, baked, format: "depth", view: "depth", ...depth }] : colors;
}

function outputProblems({ buffers, depth }: PassDesc, { outputs, path }: Source): Problem[] {
  if (outputs.length === 0 && !buffers && !depth) {
    return [{
      file: path,
      line: 1,
      message: msg("pass.noOutput"),
    }];
  }
  return outputs.flatMap(({ place, location, size, name }) => {
    if (location! >= outputs.length) {
      return { ...place, message: msg("pass.outputGap") };
    }
    if (sameValue(size, outputs[0].size)) return [];
    return {
      ...place,
      message: msg("pass.mixedSizes", { name, otherName: outputs[0].name }),
    };
  });
}

/** The compiler would complain of the call, which is in a file that the user never sees. */
function entryPointProblems({ entryPoint, prelude }: PassDesc, { path, files }: Source): Problem[] {
  const own = files.filter((file) => !prelude?.after?.includes(file.path));
  if (!entryPoint || own.some((file) => new RegExp(`\\b${entryPoint}\\b`).test(file.code))) return [];
  const lines = own.find((file) => file.path === path)?.code.split("\n") ?? [];
  for (const [found, message] of Object.entries(UNSUPPORTED_ENTRY_POINTS)) {
    const line = lines.findIndex((code) => code.includes(found)) + 1;
    if (line) return [{ file: path, line, message }];
  }
  return [{
    file: path,
    line: 1,
    message: msg("pass.noEntryPoint"),
  }];
}
