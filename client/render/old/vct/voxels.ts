/** The passes that turn the scene into a volume of light, and filter it. */
import type { Grid } from "../../../geometry/surface_points.ts";
import type { BufferSpec, FixedSize } from "../../../glsl/buffers.ts";
import type { Pass, PassContext } from "../../../graph/pass.ts";
import { bindMaterial, MATERIAL_SAMPLERS, startAdding } from "../meshes.ts";
import { atlasOf, cube, SLICE_COLUMNS } from "../slices.ts";

export function voxelisePass(side: number, maps: readonly string[]): Pass {
  return {
    name: "voxelise",
    vertex: "vct/voxelise.vert",
    fragment: "vct/voxelise.frag",
    drawsSlices: true,
    ownSamplers: MATERIAL_SAMPLERS,
    alsoReads: maps,
    writes: (declared) => declared.map((buffer) => ({ ...buffer, size: atlasOf(cube(side)) })),
    draw(context): void {
      const grid = { corner: context.uniforms.volumeCorner, cellSize: context.uniforms.voxelSize } as Grid;
      startAdding(context);
      for (const batch of context.batches.bySize) {
        bindMaterial(context, batch);
        context.batches.drawPoints(batch, grid);
      }
    },
  };
}

export function volumePass(side: number): Pass {
  return {
    name: "voxel volume",
    fragment: "vct/volume.frag",
    drawsSlices: true,
    writes: () =>
      volumeAndAtlas(
        "voxels",
        cube(side),
        1,
        "The light that each voxel gives off, times its opacity, which is alpha.",
      ),
    draw: (context) => fillVolume(context, "voxels"),
  };
}

/** The six chains share one texture, three across and two up, so that a cone needs only one sampler. */
export function chainsPass(side: number): Pass {
  const size = { width: 3 * side / 2, height: 2 * side / 2, depth: side / 2 };
  return {
    name: "voxel mipmaps",
    fragment: "vct/chains.frag",
    drawsSlices: true,
    ownSamplers: ["finerChains"],
    writes: () =>
      volumeAndAtlas(
        "voxelChains",
        size,
        Math.log2(side),
        "Six mipmap chains: x, y and z across; + below and - above.",
      ),
    draw(context): void {
      context.bind("finerChains", context.texture("voxelChains"));
      fillVolume(context, "voxelChains");
    },
  };
}

function volumeAndAtlas(
  name: string,
  size: Required<FixedSize>,
  levels: number,
  description: string,
): BufferSpec[] {
  const common = { format: "rgba16f", view: "light" } as const;
  return [
    { ...common, name, size, description, mipmaps: levels },
    {
      ...common,
      name: `${name}Atlas`,
      size: atlasOf(size),
      description: `Slices on their way into ${name}.`,
    },
  ];
}

/** Draws each level's slices side by side into an atlas, and copies them into the volume. */
function fillVolume(context: PassContext, name: string): void {
  const texture = context.texture(name);
  context.target(`${name}Atlas`);
  for (let level = 0; level < texture.spec.levels!; level++) {
    const { width, height } = atlasOf(texture.sizeAt(level));
    context.device.gl.viewport(0, 0, width, height);
    context.set({ level: level + 1 });
    context.device.drawFullscreen();
    context.device.copySlices(context.texture(`${name}Atlas`), texture, level, SLICE_COLUMNS);
  }
}
