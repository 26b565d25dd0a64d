import { LIMITS } from "../../../../common/limits.ts";
import { menu, valuesOf } from "../../../../common/parameters.ts";
import { fileStem } from "../../../../common/paths.ts";
import { coarseIfSphere } from "../../../scene/scene_desc.ts";
import type { BufferSpec, FixedSize } from "../../../glsl/buffers.ts";
import type { Pass, PassContext } from "../../../graph/pass.ts";
import { shadowTilesFor } from "../lights.ts";
import { depthBuffer, forTiles, startDepthTested } from "../meshes.ts";
import type { Quality } from "../quality.ts";
import type { PipelineConfig } from "../stage.ts";
import { isInFace } from "./cube_faces.ts";

export const SHADOW_MAP = {
  "shadow.resolution": menu(
    1024,
    [128, 256, 512, 1024, 2048],
    "The side of the shadow map. Small ones show their texels.",
  ),
};

/** Several techniques ask for these passes. The pipeline keeps one of each. */
export function shadowMapPasses(config: PipelineConfig): Pass[] {
  const side = valuesOf(SHADOW_MAP, config.params)["shadow.resolution"];
  if (config.isPlain) return [farSides(side, config.quality)];
  const all = allSides(side, config.innerLights);
  return fixedShadowMapIn(config) === "shadowMap" ? [all] : fixedThenMoving(all);
}

/** The buffer that holds the shadows of what does not move. Cubes have so many views that those are kept apart. */
export function fixedShadowMapIn({ innerLights, hasBodies }: PipelineConfig): string {
  return innerLights && hasBodies ? "fixedShadowMap" : "shadowMap";
}

/** A lit surface faces the lamp, so with only back faces in the map it cannot shadow itself. */
function farSides(side: number, { hasCoarseSpheres }: Quality): Pass {
  return {
    name: "shadow map",
    vertex: "shadow/map.vert",
    fragment: "shadow/map.frag",
    writes: () => [shadowMap(side, side, "The far side of each caster, as the lamp sees it.")],
    draw(context): void {
      startDepthTested(context, "back");
      drawCasters(context, hasCoarseSpheres ? coarseIfSphere : undefined);
    },
  };
}

/** A face of a cube has half the side that a single view would have, and all faces together at most `widest`. */
export function mapSize(side: number, innerLights?: number, widest: number = LIMITS.textureSide): FixedSize {
  const [across, up] = shadowTilesFor(innerLights);
  const tileSide = Math.min(across === 1 ? side : side / 2, Math.floor(widest / across));
  return { width: across * tileSide, height: up * tileSide };
}

function allSides(side: number, innerLights?: number): Pass {
  const { width, height } = mapSize(side, innerLights);
  const description = innerLights === undefined
    ? "The casters, as the lamp sees them."
    : "The casters, as each light sees them through the six faces of a cube.";
  return {
    name: "shadow map",
    vertex: "shadow/casters.vert",
    fragment: "shadow/casters.frag",
    writes: () => [{ ...shadowMap(width, height, description), baked: true }],
    draw(context): void {
      startDepthTested(context, "both");
      if (innerLights !== 0) eachTile(context, () => drawCasters(context));
    },
  };
}

function fixedThenMoving(all: Pass): Pass[] {
  const fixed: Pass = {
    ...all,
    name: "fixed shadows",
    drawsOnlyFixed: true,
    writes:
      () => [{ ...all.writes!([])[0], name: "fixedShadowMap", description: "The casters that never move." }],
    draw(context): void {
      startDepthTested(context, "both");
      eachTile(
        context,
        () => context.batches.drawShapes(({ castsShadow, isStatic }) => castsShadow && !!isStatic),
      );
    },
  };
  const moving: Pass = {
    ...all,
    alsoReads: ["fixedShadowMap"],
    draw(context): void {
      context.copyDepth("fixedShadowMap", "shadowMap");
      context.target();
      // What moves is closed, so its far sides will do. A slope bias would eat most of so small a shadow.
      const { gl } = context.device;
      for (const capability of [gl.DEPTH_TEST, gl.CULL_FACE]) gl.enable(capability);
      context.set({ slopeBias: 0 });
      eachTile(context, (tile) => {
        gl.cullFace(tile % 6 < 3 ? gl.BACK : gl.FRONT); // The first three faces are mirror images.
        const at = 3 * Math.floor(tile / 6);
        const light = (context.uniforms.lightCentres as number[]).slice(at, at + 3);
        context.batches.drawShapes(
          (object) => object.castsShadow && !object.isStatic && isInFace(object, light, tile % 6),
          coarseIfSphere,
        );
      });
    },
  };
  return [fixed, moving];
}

export function eachTile(context: PassContext, draw: (tile: number) => void): void {
  const [across, up] = context.uniforms.shadowTiles as [number, number];
  forTiles(context, across, up, (shadowTile) => {
    context.set({ shadowTile });
    draw(shadowTile);
  });
}

function shadowMap(width: number, height: number, description: string): BufferSpec {
  return { ...depthBuffer("shadowMap", { width, height }, description), view: "grey" };
}

function drawCasters({ batches }: PassContext, meshOf?: typeof coarseIfSphere): void {
  batches.drawShapes((object) => object.castsShadow, meshOf);
}

/** A shadow technique's last pass. It has a channel for each light, where there are several. */
export function visibilityPass(fragment: string, { innerLights = 1 }: PipelineConfig): Pass {
  return {
    name: fileStem(fragment),
    fragment,
    writes: (declared) =>
      declared.map((buffer) => innerLights > 1 ? { ...buffer, format: "rgba16f", view: "display" } : buffer),
  };
}
