/** Rapier meets every contact with the cushions, jaws, rails, pockets and mirror. */
import RAPIER, { type Vector, type World } from "@dimforge/rapier3d-deterministic-compat";
import { type ReadonlyVec3, vec3 } from "gl-matrix";
import type { Ball } from "./ball.ts";
import type { PhysicsWorld, WorldFactory } from "./physics_world.ts";

const { ColliderDesc, CoefficientCombineRule: { Multiply }, RigidBodyDesc } = RAPIER;

/** Solids go in as triangles, whose normals are exact. A convex hull's are found by iteration. */
const BAR = new Uint32Array([
  ...[0, 1, 2, 0, 2, 3, 4, 6, 5, 4, 7, 6],
  ...[0, 1, 2, 3].flatMap((at) => [at, at + 4, (at + 1) % 4, (at + 1) % 4, at + 4, (at + 1) % 4 + 4]),
]);

/** Frees the memory of an engine that was dropped in mid-shot. */
const leftovers = new FinalizationRegistry<World>((world) => world.free());

export async function startRapier(): Promise<WorldFactory> {
  await RAPIER.init();
  return (solids, radius) => {
    const world = new RAPIER.World({ x: 0, y: 0, z: 0 });
    // Its tolerances are made for things of a metre, and a contact that it foresees loses its bounce.
    world.lengthUnit = 0.05;
    // One step solved well. With several rough ones, a jaw can give a ball more energy than it came with.
    Object.assign(world.integrationParameters, { numSolverIterations: 1, numInternalPgsIterations: 16 });
    world.integrationParameters.normalizedPredictionDistance = 0;
    for (const { ends, restitution, friction } of solids) {
      const shape = ColliderDesc.trimesh(
        new Float32Array(ends.flat().flatMap((corner) => Object.values(toVector(corner)))),
        BAR,
      );
      world.createCollider(shape.setRestitution(restitution).setFriction(friction));
    }
    return new RapierEngine(world, radius);
  };
}

class RapierEngine implements PhysicsWorld {
  constructor(private readonly world: World, private readonly radius: number) {
    leftovers.register(this, world, this);
  }

  /** The body is made anew, since Rapier gives no bounce to an old contact: a ball may lie against a cushion. */
  carry(ball: Ball, seconds: number): void {
    const { world } = this;
    const [{ isOnCloth }, height] = [ball, ball.position[1]];
    const [{ x, y, z }, velocity] = [toVector(ball.position), toVector(ball.velocity)];
    const body = world.createRigidBody(
      RigidBodyDesc.dynamic().setTranslation(x, y, z).setLinvel(velocity.x, velocity.y, velocity.z).setAngvel(
        toVector(ball.spin),
      )
        .enabledTranslations(true, true, !isOnCloth),
    );
    const shape = ColliderDesc.ball(this.radius).setRestitution(1).setFriction(1);
    world.createCollider(shape.setRestitutionCombineRule(Multiply).setFrictionCombineRule(Multiply), body);
    world.timestep = seconds;
    world.step();
    vec3.copy(ball.position, fromVector(body.translation()));
    if (isOnCloth) ball.position[1] = height;
    [ball.velocity, ball.spin] = [fromVector(body.linvel()), fromVector(body.angvel())];
    world.removeRigidBody(body);
  }

  fork(): PhysicsWorld {
    return new RapierEngine(RAPIER.World.restoreSnapshot(this.world.takeSnapshot()), this.radius);
  }

  dispose(): void {
    leftovers.unregister(this);
    this.world.free();
  }
}

/** Up is Rapier's z. About any other axis its friction is lopsided, and bends a square rebound by half a degree. */
function toVector([x, y, z]: ReadonlyVec3): Vector {
  return { x: z, y: x, z: y };
}

function fromVector({ x, y, z }: Vector): vec3 {
  return [y, z, x];
}
