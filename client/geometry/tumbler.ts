import type { ReadonlyVec3, vec3 } from "gl-matrix";
import type { Mesh } from "./mesh.ts";
import { lathe, type Ring, spaced } from "./shapes.ts";
import { unit } from "./vectors.ts";

/** Where the head's centre lies in the coordinates that the paint is drawn in: see cornell/paint.frag. */
const PAINTED_HEAD_HEIGHT = 1.8;

/** A lower sphere at the origin, an upper one above it, and the cone tangent to both. */
export class TumblerShape {
  /** The height of the upper sphere's centre. */
  readonly height: number;
  readonly #sin: number;
  readonly #cos: number;

  /** `halfAngle` is the cone's, in radians. */
  constructor(readonly bottomRadius: number, readonly topRadius: number, readonly halfAngle: number) {
    this.#sin = Math.sin(halfAngle);
    this.#cos = Math.cos(halfAngle);
    this.height = (bottomRadius - topRadius) / this.#sin;
  }

  radiusAt(y: number): number {
    const { bottomRadius: b, topRadius: t, height: h } = this;
    if (y < b * this.#sin) return Math.sqrt(Math.max(0, b * b - y * y));
    if (y < h + t * this.#sin) return (b - y * this.#sin) / this.#cos;
    return Math.sqrt(Math.max(0, t * t - (y - h) ** 2));
  }

  signedDistance(point: ReadonlyVec3): number {
    const [r, y] = [Math.hypot(point[0], point[2]), point[1]];
    const alongCone = y * this.#cos - r * this.#sin;
    if (alongCone < 0) return Math.hypot(r, y) - this.bottomRadius;
    if (alongCone > this.height * this.#cos) return Math.hypot(r, y - this.height) - this.topRadius;
    return y * this.#sin + r * this.#cos - this.bottomRadius;
  }

  gradient(point: ReadonlyVec3): vec3 {
    const [x, y, z] = point;
    const alongCone = y * this.#cos - Math.hypot(x, z) * this.#sin;
    if (alongCone < 0) return unit(point);
    if (alongCone > this.height * this.#cos) return unit([x, y - this.height, z]);
    const outward = unit([x, 0, z], [1, 0, 0]);
    return [outward[0] * this.#cos, this.#sin, outward[2] * this.#cos];
  }

  volume(): number {
    return Math.PI * this.#integrate((r) => r ** 2);
  }

  /** The principal moments about the origin, for a uniform solid: a stack of thin discs. */
  inertia(mass: number): vec3 {
    const density = mass / this.volume();
    const aboutAxis = density * Math.PI / 2 * this.#integrate((r) => r ** 4);
    const acrossAxis = density * Math.PI / 4 * this.#integrate((r, y) => r ** 4 + 4 * y ** 2 * r ** 2);
    return [acrossAxis, aboutAxis, acrossAxis];
  }

  /** Two caps of UV spheres joined by a band. */
  mesh(segments: number): Mesh {
    const { bottomRadius: b, topRadius: t, halfAngle, height } = this;
    // A ring is where a sphere of this radius, centred this far from the lower one to the upper, touches.
    const ring = (fraction: number, latitude: number): Ring => {
      const radius = b + (t - b) * fraction;
      // Measuring height in local radii keeps painted circles round as the body narrows.
      const painted = PAINTED_HEAD_HEIGHT * Math.log(b / radius) / Math.log(b / t) + Math.sin(latitude);
      return {
        radius: radius * Math.cos(latitude),
        y: height * fraction + radius * Math.sin(latitude),
        latitude,
        v: (painted + 1) / (PAINTED_HEAD_HEIGHT + 2),
      };
    };
    return lathe([
      ...spaced(-Math.PI / 2, halfAngle, Math.ceil(segments / 3)).map((latitude) => ring(0, latitude)),
      ...spaced(0, 1, Math.ceil(segments / 8)).slice(1, -1).map((fraction) => ring(fraction, halfAngle)),
      ...spaced(halfAngle, Math.PI / 2, Math.ceil(segments / 5)).map((latitude) => ring(1, latitude)),
    ], segments);
  }

  /** On each of the three pieces the integrands are quartics in y, which three Gauss points give exactly. */
  #integrate(integrand: (radius: number, y: number) => number): number {
    const { bottomRadius: b, topRadius: t, height: h } = this;
    const ends = [-b, b * this.#sin, h + t * this.#sin, h + t];
    const gaussPoints = [[-Math.sqrt(0.6), 5 / 9], [0, 8 / 9], [Math.sqrt(0.6), 5 / 9]];
    let total = 0;
    for (let piece = 0; piece < 3; piece++) {
      const halfLength = (ends[piece + 1] - ends[piece]) / 2;
      for (const [offset, weight] of gaussPoints) {
        const y = ends[piece] + halfLength * (1 + offset);
        total += weight * halfLength * integrand(this.radiusAt(y), y);
      }
    }
    return total;
  }
}
