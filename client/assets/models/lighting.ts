import { glows, lightsOf } from "./emitters.ts";
import { framed, framedByLight } from "./framing.ts";
import { litSides } from "./lit_sides.ts";
import type { LitModel, LoadedModel } from "./loaded.ts";
import { Seeker } from "./seeker.ts";

/** Works out what the rasteriser needs to light a model. */
export function lightModel(loaded: LoadedModel): LitModel {
  const { parts, bounds } = loaded;
  const { lights, lit } = lightsOf(parts.filter(({ rig }) => !rig), bounds);
  const seeker = new Seeker(loaded);
  const underSky = litSides(parts, seeker, "sky");
  const hasEmitters = parts.some(glows);
  const isLitByItself = hasEmitters && !loaded.needsSky;
  const byItself = isLitByItself ? litSides(parts, seeker, "emitters") : underSky;
  return {
    ...loaded,
    lights,
    hasEmitters,
    camera: loaded.ownCamera ?? (isLitByItself ? framedByLight(bounds, seeker) : framed(bounds)),
    parts: parts.map((part, index) => ({
      ...part,
      model: { mesh: part.model.mesh, coarse: byItself[index] },
      underSky: { mesh: part.model.mesh, coarse: underSky[index] },
      isLight: lit.has(part),
    })),
  };
}
