/** The live graph as data for a picture: who reads what, what was dropped, and what it all costs. Pure. */
import type { TextureSpec } from "../gl/texture.ts";
import type { Allocation } from "./aliasing.ts";
import type { CompiledGraph, Step, Write } from "./plan.ts";

export interface DiagramBuffer {
  /** The name under which it can be read. */
  name: string;
  /** Buffers with the same number share a texture. Neither is given for a dropped pass. */
  texture?: number;
  spec?: TextureSpec;
}

export interface DiagramPass {
  name: string;
  isDropped: boolean;
  /** One more than the greatest of the passes that it waits for. */
  column: number;
  reads: { buffer: string; previous: boolean }[];
  writes: DiagramBuffer[];
}

export interface Diagram {
  passes: DiagramPass[];
  /** Texture memory as it is, and as it would be with a texture for every buffer. */
  bytes: { lent: number; unlent: number };
}

const TEXEL_BYTES = {
  r8: 1,
  r16f: 2,
  rgba8: 4,
  srgb8: 4,
  rg16f: 4,
  r32f: 4,
  depth: 4,
  rgba16f: 8,
  rg32f: 8,
  rgba32f: 16,
};

export function diagramOf(
  compiled: CompiledGraph,
  running: readonly Step[],
  allocations: ReadonlyMap<Write, Allocation>,
): Diagram {
  const textures = new Map([...allocations.values()].map((allocation) => [allocation.key, allocation]));
  const keys = [...textures.keys()];
  const columns = new Map<unknown, number>();
  const passes = compiled.steps.map((step): DiagramPass => {
    const { node: { name, reads, writes }, inputs } = step;
    const column = Math.max(
      0,
      ...inputs.map((input, index) => reads[index].previous ? 0 : (columns.get(input) ?? -1) + 1),
    );
    for (const write of writes) columns.set(write, column);
    return {
      name,
      column,
      isDropped: !running.includes(step),
      reads: inputs.map((input, index) => ({
        buffer: nameIn(compiled, input),
        previous: reads[index].previous,
      })),
      writes: writes.map((write) => {
        const allocation = allocations.get(write);
        return {
          name: nameIn(compiled, write),
          texture: allocation && keys.indexOf(allocation.key) + 1,
          spec: allocation?.spec,
        };
      }),
    };
  });
  const total = (all: Iterable<Allocation>): number =>
    [...all].reduce((sum, allocation) => sum + bytesOf(allocation.spec) * (allocation.hasHistory ? 2 : 1), 0);
  return { passes, bytes: { lent: total(textures.values()), unlent: total(allocations.values()) } };
}

/** A resource's own name, or `NAME@PASS` if a later pass has replaced it. */
export function nameIn({ buffers }: CompiledGraph, resource: { name: string }): string {
  if (buffers.get(resource.name) === resource) return resource.name;
  return [...buffers].find(([name, other]) => other === resource && name.includes("@"))?.[0] ?? resource.name;
}

export function labelOf({ width, height, depth, format }: TextureSpec): string {
  return `${[width, height, depth].filter(Boolean).join(" × ")}, ${format}`;
}

export function bytesOf({ width, height, depth = 1, levels = 1, format }: TextureSpec): number {
  let texels = 0;
  for (let level = 0; level < levels; level++) {
    texels += [width, height, depth].reduce((product, side) => product * Math.max(1, side >> level), 1);
  }
  return texels * TEXEL_BYTES[format];
}
