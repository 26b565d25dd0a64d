/** Cascaded shadow maps (Engel 2006; Zhang et al. 2006): near the camera, a sun's maps take in less, and so are finer. */
import { type ReadonlyVec3, vec3 } from "gl-matrix";
import type { Camera } from "../../common/document.ts";
import type { Bounds } from "../geometry/camera.ts";
import { along, difference, mixed, radians, unit } from "../geometry/vectors.ts";
import { CASCADES, type ShadowView, TILE_STEP } from "./shadow_views.ts";

export interface Cascade {
  eye: ReadonlyVec3;
  /** Half of its width. 0 if it is not in use. */
  extent: number;
}

export interface CascadeSettings {
  count: number;
  /** 0 splits the distance evenly, and 1 by equal ratios. */
  lambda: number;
  isStable: boolean;
}

/** The nearest split is at least this fraction of the farthest distance. */
const NEAREST = 1 / 50;
/** Room for the snap, and for the border within which engine/shadows.glsl takes the next cascade. */
const MARGIN = 1.2;

/** From the finest. The last is `view` itself, which takes in the whole scene wherever the camera looks. */
export function cascadesOf(
  view: ShadowView,
  camera: Camera,
  aspect: number,
  { min, max }: Bounds,
  { count, lambda, isStable }: CascadeSettings,
): Cascade[] {
  // In steps, since a cascade whose size followed the camera would swim.
  const reach = vec3.distance(camera.position, mixed(min, max, 0.5)) + vec3.distance(min, max) / 2;
  const far = isStable ? 2 ** (Math.ceil(2 * Math.log2(reach)) / 2) : reach;
  const splitAt = (index: number): number =>
    index && far * (lambda * NEAREST ** (1 - index / count) + (1 - lambda) * index / count);
  const forward = unit(difference(camera.target, camera.position));
  const slope2 = Math.tan(radians(camera.fov) / 2) ** 2 * (1 + aspect ** 2);

  return Array.from({ length: CASCADES }, (_, index): Cascade => {
    if (index === CASCADES - 1) return view;
    // The least sphere round this slice of the frustum. Unlike a box, it keeps its size as the camera turns.
    const [from, to] = [splitAt(index), splitAt(index + 1)];
    const middle = Math.min((from + to) / 2 * (1 + slope2), to);
    const extent = MARGIN * Math.sqrt((to - middle) ** 2 + slope2 * to ** 2);
    if (index >= count - 1 || extent >= view.extent) return { eye: view.eye, extent: 0 };

    // It moves only by whole texels (Valient 2008), so an edge stays in the texels that it is in.
    const offset = difference(along(camera.position, forward, middle), view.eye);
    const step = 2 * extent / TILE_STEP;
    const eye = view.axes.slice(0, 2).reduce((eye, axis) => {
      const shift = vec3.dot(offset, axis);
      return along(eye, axis, isStable ? step * Math.round(shift / step) : shift);
    }, view.eye);
    return { eye, extent };
  });
}
