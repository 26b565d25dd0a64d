/** Light propagation volumes (Kaplanyan and Dachsbacher 2010). */
import { count, menu, valuesOf } from "../../../../common/parameters.ts";
import type { Uniforms } from "../../../gl/program.ts";
import type { FixedSize } from "../../../glsl/buffers.ts";
import type { Pass } from "../../../graph/pass.ts";
import { startAdding } from "../meshes.ts";
import { inRounds } from "../rounds.ts";
import { atlasOf, cube, gridRound } from "../slices.ts";
import type { Technique } from "../stage.ts";
import { onlyLampsBounce, REFLECTIVE_MAP, reflectiveMapPass } from "./rsm.ts";

const PARAMETERS = {
  ...REFLECTIVE_MAP,
  "lpv.resolution": menu(
    8,
    [8, 16, 32],
    "Cells along each side. Light forgets its direction in a few, so finer is not truer.",
  ),
  "lpv.steps": count(10, [0, 128], "Light moves one cell in each. Slide up from 0 to watch it spread."),
};

export const lpv: Technique = {
  parameters: PARAMETERS,
  caveat: onlyLampsBounce,
  passes(config): Pass[] {
    const { "lpv.resolution": side, "lpv.steps": steps } = valuesOf(PARAMETERS, config.params);
    const size = atlasOf(cube(side));
    return [
      reflectiveMapPass(config),
      injectionPass(size),
      inRounds({ name: "propagate", fragment: "lpv/propagate.frag" }, ["lpvRed", "lpvGreen", "lpvBlue"], {
        size,
        inputs: { red: "injectedRed", green: "injectedGreen", blue: "injectedBlue" },
        rounds: Array.from({ length: steps + 1 }, (_, step) => ({ isFirst: step === 0 })),
      }),
      { name: "lpv", fragment: "lpv/lpv.frag" },
    ];
  },
  uniforms({ bounds }, params): Uniforms {
    const lpvCount = valuesOf(PARAMETERS, params)["lpv.resolution"];
    const { cellSize: lpvCell, corner: lpvCorner } = gridRound(bounds, lpvCount);
    return { lpvCount, lpvCell, lpvCorner };
  },
};

function injectionPass(size: FixedSize): Pass {
  return {
    name: "inject",
    vertex: "lpv/inject.vert",
    fragment: "lpv/inject.frag",
    drawsSlices: true,
    writes: (declared) => declared.map((buffer) => ({ ...buffer, size })),
    draw(context): void {
      const { width, height } = context.texture("rsmFlux").spec;
      startAdding(context);
      context.device.drawNumbered("POINTS", width * height);
    },
  };
}
