import { type ReadonlyVec3, vec3 } from "gl-matrix";
import {
  along,
  clamp,
  cross,
  difference,
  horizontal,
  scaled,
  sum,
  unit,
  UP,
} from "../../geometry/vectors.ts";
import { WALLS } from "./room.ts";
import type { Tumbler } from "./tumbler.ts";

export function collideWithWalls(tumbler: Tumbler, halfWidth: number, restitution: number): void {
  if (Math.max(Math.abs(tumbler.position[0]), Math.abs(tumbler.position[2])) + tumbler.reach < halfWidth) {
    return;
  }
  for (const { normal } of WALLS) {
    for (const sphere of [0, 1]) {
      const { centre, radius } = tumbler.spheres()[sphere];
      const depth = radius - halfWidth - vec3.dot(centre, normal);
      if (depth <= 0) continue;
      const point = along(centre, normal, -radius);
      const closing = -vec3.dot(tumbler.velocityAt(point), normal);
      if (closing > 0 && !tumbler.held) {
        tumbler.applyImpulse(
          scaled(normal, (1 + restitution) * closing / tumbler.response(normal, point)),
          point,
        );
      }
      vec3.scaleAndAdd(tumbler.position, tumbler.position, normal, depth);
    }
  }
}

/** The tilt at which the cone lies along the floor, and the head touches it. */
export function greatestTilt(tumbler: Tumbler): number {
  return Math.PI / 2 + tumbler.build.shape.halfAngle;
}

export function stopHeadAtFloor(tumbler: Tumbler): void {
  const axis = tumbler.axis;
  const excess = Math.acos(clamp(axis[1], -1, 1)) - greatestTilt(tumbler);
  if (excess <= 0) return;
  const raising = unit(cross(axis, UP), [1, 0, 0]);
  tumbler.turn(scaled(raising, excess));
  if (vec3.dot(tumbler.spin, raising) < 0) tumbler.roll([0, 0, 0]);
}

export function collideTumblers(first: Tumbler, second: Tumbler, restitution: number): void {
  if (vec3.distance(first.position, second.position) > first.reach + second.reach) return;
  const touches = [...touchesOf(first, second), ...touchesOf(second, first)];
  if (touches.length === 0) return;

  const point = scaled(
    touches.reduce((total, touch) => sum(total, touch.point), [0, 0, 0] as vec3),
    1 / touches.length,
  );
  const apart = unit(horizontal(difference(second.position, first.position)), [1, 0, 0]);
  // The two gradients oppose each other, so it is their difference that points from first to second.
  const normal = unit(difference(first.gradient(point), second.gradient(point)), apart);

  const closing = vec3.dot(difference(first.velocityAt(point), second.velocityAt(point)), normal);
  const response = first.response(normal, point) + second.response(normal, point);
  if (closing > 0 && response > 1e-9) {
    const impulse = (1 + restitution) * closing / response;
    first.applyImpulse(scaled(normal, -impulse), point);
    second.applyImpulse(scaled(normal, impulse), point);
  }

  // Both stay on the floor, so only the level part of the normal can separate them.
  const depth = Math.max(...touches.map((touch) => touch.depth));
  vec3.scaleAndAdd(first.position, first.position, horizontal(normal), -depth / 2);
  vec3.scaleAndAdd(second.position, second.position, horizontal(normal), depth / 2);
}

/** Tests one tumbler's two spheres against the other's distance field. */
function touchesOf(tumbler: Tumbler, other: Tumbler): { point: ReadonlyVec3; depth: number }[] {
  return tumbler.spheres().flatMap(({ centre, radius }) => {
    const depth = radius - other.signedDistance(centre);
    return depth > 0 ? [{ point: along(centre, other.gradient(centre), depth / 2 - radius), depth }] : [];
  });
}
