import RAPIER, { type ColliderDesc, type Vector, type World } from "@dimforge/rapier3d-deterministic-compat";
import type { ReadonlyVec3 } from "gl-matrix";
import { type Bounds, boundsRound, cornersOfBox } from "../../geometry/camera.ts";
import { boundsOfMesh } from "../../geometry/transform.ts";
import { difference } from "../../geometry/vectors.ts";
import type { RigidBodyDesc, RigidBodyState, RigidWorld, RigidWorldFactory } from "./rigid_world.ts";

const DEFAULTS = { friction: 0.5, restitution: 0.3 };
const GRAVITY = 9.81;
/** A plane gets a slab this thick beneath it, in its own width. */
const SLAB = 0.01;

const leftovers = new FinalizationRegistry<World>((world) => world.free());

export async function startRigidBodies(): Promise<RigidWorldFactory> {
  await RAPIER.init();
  return (bodies, floor) => {
    const world = new RAPIER.World({ x: 0, y: -GRAVITY, z: 0 });
    const handles = bodies.map((body) => body && addBody(world, body));
    if (floor !== undefined) {
      const collider = { min: [-1000, -1, -1000], max: [1000, 0, 1000] } as const;
      addBody(world, { collider, isDynamic: false, position: [0, floor, 0], orientation: [0, 0, 0, 1] });
    }
    return new RapierWorld(world, handles);
  };
}

function addBody(world: World, desc: RigidBodyDesc): number {
  const { isDynamic, position, orientation: [x, y, z, w], velocity = [0, 0, 0], mass } = desc;
  const body = world.createRigidBody(
    (isDynamic ? RAPIER.RigidBodyDesc.dynamic().setCcdEnabled(true) : RAPIER.RigidBodyDesc.fixed())
      .setTranslation(position[0], position[1], position[2]).setRotation({ x, y, z, w })
      .setLinvel(velocity[0], velocity[1], velocity[2]),
  );
  for (const shape of shapesOf(desc)) {
    shape.setFriction(desc.friction ?? DEFAULTS.friction).setRestitution(
      desc.restitution ?? DEFAULTS.restitution,
    );
    // A restitution that is given holds against a body that has only the default.
    if (desc.restitution !== undefined) {
      const { Max, Min } = RAPIER.CoefficientCombineRule;
      shape.setRestitutionCombineRule(desc.restitution > DEFAULTS.restitution ? Max : Min);
    }
    world.createCollider(mass === undefined ? shape.setDensity(1000) : shape.setMass(mass), body);
  }
  return body.handle;
}

function shapesOf({ collider, isDynamic }: RigidBodyDesc): ColliderDesc[] {
  const { ColliderDesc } = RAPIER;
  if ("radius" in collider) return [ColliderDesc.ball(collider.radius)];
  if ("min" in collider) return [cuboidOf(collider)];
  const { meshes } = collider;
  if (!isDynamic) return meshes.map(({ positions, indices }) => ColliderDesc.trimesh(positions, indices));
  const bounds = boundsRound(meshes.flatMap((mesh) => cornersOfBox(boundsOfMesh(mesh))));
  const sides = difference(bounds.max, bounds.min);
  // What is flat has no hull.
  if (Math.min(...sides) < SLAB * Math.max(...sides)) return [cuboidOf(bounds)];
  const points = new Float32Array(meshes.reduce((total, { positions }) => total + positions.length, 0));
  meshes.reduce((at, { positions }) => (points.set(positions, at), at + positions.length), 0);
  return [ColliderDesc.convexHull(points) ?? cuboidOf(bounds)];
}

function cuboidOf({ min, max }: Bounds): ColliderDesc {
  const sides = [...difference(max, min)];
  const [x, y, z] = sides.map((side) => (side || SLAB * Math.max(...sides)) / 2);
  return RAPIER.ColliderDesc.cuboid(x, y, z).setTranslation(max[0] - x, max[1] - y, max[2] - z);
}

class RapierWorld implements RigidWorld {
  constructor(private readonly world: World, private readonly handles: readonly (number | undefined)[]) {
    leftovers.register(this, world);
  }

  step(seconds: number): void {
    this.world.timestep = seconds;
    this.world.step();
  }

  stateOf(index: number): RigidBodyState | undefined {
    const handle = this.handles[index];
    if (handle === undefined) return undefined;
    const body = this.world.getRigidBody(handle);
    const { x, y, z, w } = body.rotation();
    const [position, velocity, spin] = [body.translation(), body.linvel(), body.angvel()].map(fromVector);
    return { position, orientation: [x, y, z, w], velocity, spin };
  }

  fork(): RigidWorld {
    return new RapierWorld(RAPIER.World.restoreSnapshot(this.world.takeSnapshot()), this.handles);
  }
}

function fromVector({ x, y, z }: Vector): ReadonlyVec3 {
  return [x, y, z];
}
