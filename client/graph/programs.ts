/** Hot reload: keeps each pass's program in step with its files, and the last good one when they break. */
import type { Values } from "../../common/parameters.ts";
import { distinctProblems, formatProblem, type Problem } from "../../common/problem.ts";
import type { Device } from "../gl/device.ts";
import { buildProgram, Program } from "../gl/program.ts";
import type { Shaders } from "../glsl/preprocess.ts";
import { declarePass, loadSources, type Pass, type PassNode, type PassSources } from "./pass.ts";
import { type Fallbacks, type Fault, wire, type Wiring } from "./plan.ts";

export interface BuiltPass extends PassNode {
  program: Program;
}

export interface BuildRequest {
  passes: readonly Pass[];
  fallbacks: Fallbacks;
  shaders: Shaders;
  /** What to draw with when a shader is broken from the start, as in a link. */
  builtInShaders: Shaders;
  params: Values;
}

export interface Build {
  wiring: Wiring<BuiltPass>;
  problems: Problem[];
}

/** An attempt to build one version of a pass's sources. */
interface Version {
  sources: PassSources;
  program?: Program;
  problems: Problem[];
}

interface Entry {
  /** From the files as they are now. */
  latest?: Version;
  /** The last that drew. */
  good?: Version;
  builtIn?: Version;
}

export class Programs {
  readonly #device: Device;
  readonly #entries = new Map<string, Entry>();
  readonly #alive = new Set<Program>();

  constructor(device: Device) {
    this.#device = device;
  }

  /** Compiles only what has changed. Calls must not overlap; the last build stays usable until `sweep`. */
  async build(request: BuildRequest): Promise<Build> {
    const { passes, fallbacks } = request;
    const chosen = new Map<Pass, Version | undefined>();
    const problems: Problem[] = [];
    await Promise.all(passes.map(async (pass) => {
      const entry = this.#entry(pass);
      entry.latest = await this.#version(entry, loadSources(pass, request.shaders, request.params));
      chosen.set(pass, entry.latest.program ? entry.latest : await this.#lastGood(pass, request));
    }));
    const wireWith = (versions: typeof chosen): Wiring<BuiltPass> =>
      wire(passes.flatMap((pass) => built(pass, versions.get(pass))), fallbacks);

    // A shader can compile and still break the graph, say by a misspelt sampler. It counts as broken
    // if going back to its last good version cures a fault.
    let wiring = wireWith(chosen);
    for (const pass of [...passes].reverse()) {
      if (wiring.faults.length === 0) break;
      const [version, good] = [chosen.get(pass), await this.#lastGood(pass, request)];
      if (!good || good === version) continue;
      const without = wireWith(new Map(chosen).set(pass, good));
      const cured = wiring.faults.find((fault) => !without.faults.some((other) => sameFault(fault, other)));
      if (!cured || without.faults.length > wiring.faults.length) continue;
      problems.push(blame(cured, pass, version!));
      chosen.set(pass, good);
      wiring = without;
    }

    for (const { node } of wiring.steps) this.#entry(node.pass).good = chosen.get(node.pass);
    this.#forgetAllBut(passes, request.builtInShaders);
    const latest = passes.map((pass) => this.#entry(pass).latest!);
    return {
      wiring,
      problems: distinctProblems([
        ...latest.flatMap((version) => version.problems),
        ...problems,
        ...wiring.faults.map(({ file, line, message }) => ({ file, line, message })),
      ]),
    };
  }

  /** From now on a broken shader falls back to the built-in one, not to what another document made of it. */
  forgetLastGood(): void {
    for (const entry of this.#entries.values()) {
      [entry.builtIn, entry.good] = [entry.good ?? entry.builtIn, undefined];
    }
  }

  /** Deletes the programs that the last build left behind. */
  sweep(): void {
    const wanted = new Set([...this.#entries.values()].flatMap(versionsOf).map((version) => version.program));
    for (const program of this.#alive) {
      if (wanted.has(program)) continue;
      program.dispose();
      this.#alive.delete(program);
    }
  }

  #entry({ fragment, vertex }: Pass): Entry {
    const key = `${fragment}\0${vertex ?? ""}`;
    if (!this.#entries.has(key)) this.#entries.set(key, {});
    return this.#entries.get(key)!;
  }

  async #version(entry: Entry, sources: PassSources): Promise<Version> {
    if (sources.problems.length > 0) return { sources, problems: sources.problems };
    const known = versionsOf(entry).find((version) => version.sources.identity === sources.identity);
    if (known) return known;
    const result = await buildProgram(this.#device, sources.vertex, sources.fragment);
    if (!(result instanceof Program)) return { sources, problems: result };
    this.#alive.add(result);
    return { sources, program: result, problems: [] };
  }

  async #lastGood(pass: Pass, { builtInShaders, params }: BuildRequest): Promise<Version | undefined> {
    const entry = this.#entry(pass);
    if (entry.good) return entry.good;
    entry.builtIn = await this.#version(entry, loadSources(pass, builtInShaders, params));
    return entry.builtIn.program ? entry.builtIn : undefined;
  }

  /** A built-in technique that is switched off keeps its programs, so that switching back is instant. */
  #forgetAllBut(passes: readonly Pass[], builtInShaders: Shaders): void {
    const inUse = new Set(passes.map((pass) => this.#entry(pass)));
    for (const [key, entry] of this.#entries) {
      if (entry.good) entry.builtIn = undefined;
      if (!inUse.has(entry) && !builtInShaders.has(key.split("\0")[0])) this.#entries.delete(key);
    }
  }
}

function versionsOf({ latest, good, builtIn }: Entry): Version[] {
  return [good, latest, builtIn].filter((version) => version !== undefined);
}

function built(pass: Pass, version: Version | undefined): BuiltPass[] {
  return version?.program ? [{ ...declarePass(pass, version.sources), program: version.program }] : [];
}

function sameFault(a: Fault, b: Fault): boolean {
  return formatProblem(a) === formatProblem(b);
}

/** A fault that shows in another pass, such as a reader left without its buffer, is put at the edit. */
function blame({ node, file, line, message }: Fault, pass: Pass, { sources }: Version): Problem {
  if (node === pass.name) return { file, line, message };
  return { ...sources.fragment.outputs[0]?.place ?? { file: pass.fragment, line: 1 }, message };
}
