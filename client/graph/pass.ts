import { sameValue, type Values } from "../../common/parameters.ts";
import type { Problem } from "../../common/problem.ts";
import type { Batches } from "../gl/batches.ts";
import type { Device, Sampling } from "../gl/device.ts";
import type { Program, Uniforms } from "../gl/program.ts";
import type { Texture, Upload } from "../gl/texture.ts";
import type { BufferSpec } from "../glsl/buffers.ts";
import { type Constants, withConstants } from "../glsl/constants.ts";
import { preprocess, type ShaderPrelude, type Shaders, type Source } from "../glsl/preprocess.ts";
import type { Node, Read, Write } from "./plan.ts";

/**
 * One program's work in a frame. A full-screen pass needs only `name` and `fragment`: its samplers are
 * what it reads, and its outputs what it writes. The rest is for passes that draw meshes or loop.
 */
export interface Pass {
  name: string;
  fragment: string;
  vertex?: string;
  prelude?: ShaderPrelude;
  constants?: Constants;
  /** Samplers that read something other than what they are named for. */
  bindings?: Readonly<Record<string, Binding>>;
  /** It adds up or copies slices of a volume, so no one picture shows what its shader does. */
  drawsSlices?: boolean;
  /** Of the scene's objects it draws only the fixed, so once baked it stays so while others move. */
  drawsOnlyFixed?: boolean;
  /** It adds a sample to a running mean, a few tiles at a time: see accumulation.ts. */
  isProgressive?: boolean;
  /** What `draw` depends on beside its uniforms and inputs, so that a baked pass knows when to draw again. */
  variant?: string | number;
  /** Finds what the compiler would explain badly. */
  check?(fragment: Source): Problem[];
  /** Samplers that `draw` binds itself, which therefore name no buffer. */
  ownSamplers?: readonly string[];
  /** Buffers that `draw` fetches by name. */
  alsoReads?: readonly string[];
  /** What it writes, given what its shader declares. */
  writes?(declared: readonly BufferSpec[]): BufferSpec[];
  draw?(context: PassContext): void;
}

export interface Binding {
  buffer: string;
  previous: boolean;
  /** What the buffer holds, if no pass writes it. */
  upload?: Upload;
  sampling?: Sampling;
}

/** Runs a pass for an instrument: with another program or other uniforms, and into other textures. */
export interface PassOverride {
  program: Program;
  uniforms?: Uniforms;
  /** Where to draw in place of these textures. With none, nothing is drawn. */
  target(textures: Texture[]): Texture[];
}

/** What `draw` works with. Its program is in use, with every parameter, uniform and input set. */
export interface PassContext {
  device: Device;
  batches: Batches;
  /** The frame's built-in uniforms. */
  uniforms: Uniforms;
  /** A buffer that the pass reads or writes. */
  texture(buffer: string): Texture;
  /** Draws into these buffers, or with none into all that the pass writes, and sets `resolution`. */
  target(...buffers: string[]): void;
  /** Fills a depth buffer that the pass writes from one of the same size. */
  copyDepth(from: string, to: string): void;
  set(uniforms: Uniforms): void;
  bind(sampler: string, texture?: Texture): void;
}

/** The two stages of a pass's program. */
export interface PassSources {
  vertex: Source;
  fragment: Source;
  files: string[];
  problems: Problem[];
  /** Equal for sources that are made of the same texts and choices. */
  identity: string;
}

const FULLSCREEN_VERTEX = "lib/fullscreen.vert";

export function loadSources(pass: Pass, shaders: Shaders, params: Values): PassSources {
  const fragment = withConstants(preprocess(pass.fragment, shaders, params, pass.prelude), pass.constants);
  const vertex = withConstants(preprocess(pass.vertex ?? FULLSCREEN_VERTEX, shaders, params), pass.constants);
  const stages = [fragment, vertex];
  const files = stages.flatMap((stage) => stage.files);
  const problems = stages.flatMap((stage) => stage.problems);
  return {
    vertex,
    fragment,
    files: [...new Set([fragment.path, vertex.path, ...files.map((file) => file.path)])],
    problems: problems.length > 0
      ? problems
      : [...outputProblems(pass, fragment), ...pass.check?.(fragment) ?? []],
    identity: [...files.flatMap((file) => [file.path, file.text]), fragment.code, vertex.code].join("\0"),
  };
}

function outputProblems(pass: Pass, { outputs, path }: Source): Problem[] {
  if (outputs.length === 0 && !pass.writes) {
    return [{
      file: path,
      line: 1,
      message: "This pass writes nothing. Declare an output, such as: out vec4 result;",
    }];
  }
  return outputs.flatMap(({ place, location, size, name }) => {
    if (location! >= outputs.length) {
      return { ...place, message: "Output locations must count up from 0, with no gaps." };
    }
    if (sameValue(size, outputs[0].size)) return [];
    return {
      ...place,
      message: `"${name}" must have the same @size as "${outputs[0].name}": one pass has one size.`,
    };
  });
}

/** A pass as the planner sees it. */
export interface PassNode extends Node {
  pass: Pass;
  sources: PassSources;
  reads: (Read & { sampler?: string; sampling?: Sampling })[];
}

export function declarePass(pass: Pass, sources: PassSources): PassNode {
  const { vertex, fragment } = sources;
  const place = { file: fragment.path, line: 1 };
  const declared = [...fragment.outputs].sort((a, b) => a.location! - b.location!);
  const writes: Write[] = (pass.writes?.(declared) ?? declared).map((write) => ({ place, ...write }));
  const reads = [
    ...[...fragment.inputs, ...vertex.inputs].filter(({ sampler }) => !pass.ownSamplers?.includes(sampler))
      .map((input) => ({ ...input, ...pass.bindings?.[input.sampler] })),
    ...(pass.alsoReads ?? []).map((buffer): Read => ({ buffer, previous: false, type: "sampler2D", place })),
  ];
  return { name: pass.name, pass, sources, reads, writes };
}
