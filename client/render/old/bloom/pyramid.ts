import { count, valuesOf } from "../../../../common/parameters.ts";
import type { BufferSpec } from "../../../glsl/buffers.ts";
import type { Pass } from "../../../graph/pass.ts";
import type { Technique } from "../stage.ts";

const PARAMETERS = {
  "bloom.levels": count(
    5,
    [2, 8],
    "How many times the picture is halved. Each level doubles the glow's reach.",
  ),
};

const down = (level: number): string => level === 0 ? "blurred" : `bloomDown${level}`;
const up = (level: number): string => level === 1 ? "bloom" : `bloomUp${level}`;

function buffer(name: string, level: number, description: string): BufferSpec {
  return { name, description, size: { divisor: 2 ** level }, format: "rgba16f", view: "light" };
}

/** Bloom by a pyramid of ever smaller pictures (Jimenez 2014). */
export const pyramid: Technique = {
  parameters: PARAMETERS,
  passes({ params }): Pass[] {
    const last = valuesOf(PARAMETERS, params)["bloom.levels"];
    const downward = Array.from({ length: last }, (_, index) => index + 1);
    const upward = downward.slice(0, -1).reverse();
    return [{
      name: "bloom down",
      fragment: "bloom/downsample.frag",
      ownSamplers: ["finer"],
      alsoReads: [down(0)],
      writes: () =>
        downward.map((level) => buffer(down(level), level, `The picture at 1/${2 ** level} size.`)),
      draw(context): void {
        for (const level of downward) {
          context.bind("finer", context.texture(down(level - 1)));
          context.target(down(level));
          context.device.drawFullscreen();
        }
      },
    }, {
      name: "bloom up",
      fragment: "bloom/upsample.frag",
      ownSamplers: ["coarser", "sameSize"],
      alsoReads: downward.map(down),
      writes: () =>
        downward.slice(0, -1).map((level) =>
          buffer(up(level), level, `The mean of levels ${level} to ${last}.`)
        ),
      draw(context): void {
        for (const level of upward) {
          context.bind("coarser", context.texture(level + 1 === last ? down(last) : up(level + 1)));
          context.bind("sameSize", context.texture(down(level)));
          context.set({ coarserLevels: last - level, isLast: level === 1 });
          context.target(up(level));
          context.device.drawFullscreen();
        }
      },
    }];
  },
};
