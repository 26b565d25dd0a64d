import { LIMITS } from "../../../common/limits.ts";
import { menu, valuesOf } from "../../../common/parameters.ts";
import type { BufferSpec } from "../../glsl/buffers.ts";
import type { Pass, PassContext } from "../../graph/pass.ts";
import { shadowTilesFor } from "../lights.ts";
import { depthBuffer, startDepthTested } from "../meshes.ts";
import type { Setup } from "../stage.ts";

export const SHADOW_MAP = {
  "shadow.resolution": menu(
    1024,
    [128, 256, 512, 1024, 2048],
    "The side of the shadow map. Small ones show their texels.",
  ),
};

/** Several techniques ask for this pass. The pipeline keeps one. */
export function shadowMapPass({ params, isPlain, innerLights }: Setup): Pass {
  const side = valuesOf(SHADOW_MAP, params)["shadow.resolution"];
  return isPlain ? farSides(side) : allSides(side, innerLights);
}

/** A lit surface faces the lamp, so with only back faces in the map it cannot shadow itself. */
function farSides(side: number): Pass {
  return {
    name: "shadow map",
    vertex: "shadow/map.vert",
    fragment: "shadow/map.frag",
    writes: () => [shadowMap(side, side, "The far side of each caster, as the lamp sees it.")],
    draw(context): void {
      startDepthTested(context, "back");
      drawCasters(context);
    },
  };
}

function allSides(side: number, innerLights?: number): Pass {
  const [across, up] = shadowTilesFor(innerLights);
  const tileSide = across === 1 ? side : Math.min(side / 2, Math.floor(LIMITS.textureSide / across));
  const description = across === 1
    ? "The casters, as the lamp sees them."
    : "The casters, as each light sees them through the six faces of a cube.";
  return {
    name: "shadow map",
    vertex: "shadow/casters.vert",
    fragment: "shadow/casters.frag",
    writes: () => [{ ...shadowMap(across * tileSide, up * tileSide, description), baked: true }],
    draw(context): void {
      startDepthTested(context, "both");
      for (let tile = 0; tile < across * up && innerLights !== 0; tile++) {
        context.device.gl.viewport(
          tile % across * tileSide,
          Math.floor(tile / across) * tileSide,
          tileSide,
          tileSide,
        );
        context.set({ shadowTile: tile });
        drawCasters(context);
      }
    },
  };
}

function shadowMap(width: number, height: number, description: string): BufferSpec {
  return { ...depthBuffer("shadowMap", { width, height }, description), view: "grey" };
}

function drawCasters({ batches }: PassContext): void {
  for (const batch of batches.all) if (batch.example.castsShadow) batches.drawTriangles(batch);
}

/** What a shadow technique writes: with a channel for each light, where there are several. */
export function visibilityFor({ innerLights = 1 }: Setup): Pass["writes"] {
  return (declared) =>
    declared.map((buffer) => innerLights > 1 ? { ...buffer, format: "rgba16f", view: "display" } : buffer);
}
