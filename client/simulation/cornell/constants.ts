/** Every constant of the Cornell box's simulation. */
import { count, needing, quantity, toggle, type ValuesOf } from "../../../common/parameters.ts";

export const WORLD = {
  "physics.gravity": quantity(
    3,
    [0, 30, "m/s²"],
    "Downward acceleration. 0 floats; the Moon has 1.62, Earth 9.81.",
  ),
  "physics.rate": count(
    240,
    [60, 960, "Hz"],
    "Fixed steps a second. Few let fast marbles sink in before they bounce.",
  ),
  "physics.seed": count(1, [0, 9999], "Seeds every random choice. The same seed replays the same motion."),
};

export const ROOM = {
  "room.halfWidth": quantity(
    1,
    [1, 2, "m"],
    "The distance from the middle of the room to each of its six sides.",
  ),
  "lamp.radius": quantity(
    0.6,
    [0.52, 0.9, "m"],
    "The lamp's sphere. The larger it is, the more comes through the ceiling.",
  ),
  "lamp.recess": quantity(
    0.5,
    [0.3, 0.5, "m"],
    "How far the centre of the lamp's sphere lies above the ceiling.",
  ),
};

export const TUMBLERS = {
  "tumbler.count": count(5, [0, 8], "How many tumblers stand on the circle."),
  "tumbler.circle": quantity(0.6, [0, 0.8, "m"], "The radius of the circle that they start on."),
  "tumbler.tilt": quantity(0, [0, 90, "°"], "How far they lean at the start. 0 is upright; 90 lies flat."),
  "tumbler.bottomRadius": quantity(0.2, [0.1, 0.3, "m"], "The lower sphere, b, that it rolls on."),
  "tumbler.topRadius": quantity(
    0.1,
    [0.03, 0.25, "m"],
    "The head, t. At most 95% of the lower sphere's radius is used.",
  ),
  "tumbler.halfAngle": quantity(
    20,
    [15, 60, "°"],
    "The cone between the spheres, a. Small is tall and slim; large is squat.",
  ),
  "tumbler.mass": quantity(
    5,
    [0.5, 50, "kg"],
    "Light tumblers are thrown about by marbles; heavy ones barely notice.",
  ),
  "tumbler.righting": quantity(1, [0, 20, "N"], "The force, k, that stands it up again. 0 leaves it lying."),
  "tumbler.friction": quantity(0.01, [0, 0.5], "Rolling friction, μ. 0 rocks for ever."),
  "tumbler.restitution": quantity(0.9, [0, 1], "The share of closing speed that two tumblers part with."),
  "tumbler.wallRestitution": quantity(
    0.5,
    [0, 1],
    "The share of its speed that a tumbler leaves a wall with.",
  ),
};

export const MARBLES = {
  "cornell.marbles": toggle(false, "Launches the marbles, or takes them away. Key: S."),
  ...needing("cornell.marbles", {
    "marble.count": count(30, [1, 300], "How many are launched. Changing it launches them again."),
    "marble.radius": quantity(0.06, [0.02, 0.15, "m"], "The size of a marble."),
    "marble.mass": quantity(0.15, [0.01, 2, "kg"], "Heavy marbles knock tumblers over."),
    "marble.minSpeed": quantity(2, [0, 10, "m/s"], "The slowest launch."),
    "marble.maxSpeed": quantity(4, [0, 10, "m/s"], "The fastest launch."),
  }),
};

export const FIREBALL = {
  "cornell.fireball": toggle(false, "Lights the fireball, which burns every marble it touches. Key: F."),
  ...needing("cornell.fireball", {
    "fireball.radius": quantity(0.2, [0.05, 0.4, "m"], "The size of the fireball."),
    "fireball.mass": quantity(1.5, [0.05, 10, "kg"], "How hard it hits tumblers."),
    "fireball.speed": quantity(
      2,
      [0, 8, "m/s"],
      "It keeps this speed, and ignores gravity. 0 holds it still.",
    ),
  }),
};

export const PARTICLES = needing("cornell.fireball", {
  "flame.rate": quantity(400, [0, 4000, "1/s"], "Flames born each second inside the fireball."),
  "flame.life": quantity(0.45, [0.05, 2, "s"], "How long a flame lasts, which sets the length of the tail."),
  "flame.radius": quantity(0.1, [0.01, 0.2, "m"], "The size of a new flame."),
  "flame.rise": quantity(1.5, [0, 5, "m/s"], "How fast flames climb."),
  "flame.follow": quantity(
    0.45,
    [0, 1],
    "0 leaves flames behind to rise; 1 carries them along with the fireball.",
  ),
  "spark.count": count(30, [0, 300], "Sparks thrown each time the fireball hits something."),
  "spark.life": quantity(1, [0.1, 3, "s"], "How long a spark lasts, on average."),
  "spark.radius": quantity(0.011, [0.003, 0.05, "m"], "The size of a new spark."),
  "spark.speed": quantity(1.6, [0, 6, "m/s"], "How fast sparks leave the surface."),
  "ash.count": count(40, [0, 300], "Flakes left by each burnt marble."),
  "ash.life": quantity(1, [0.1, 3, "s"], "How long a flake lasts, on average."),
  "ash.radius": quantity(0.016, [0.003, 0.05, "m"], "The size of a new flake."),
  "ash.follow": quantity(0.25, [0, 1], "The share of the marble's velocity that its ash keeps."),
  "ash.flutter": quantity(
    6,
    [0, 30, "m/s²"],
    "How hard the air throws flakes about. 0 drops them like sand.",
  ),
});

export const CONSTANTS = { ...WORLD, ...ROOM, ...TUMBLERS, ...MARBLES, ...FIREBALL, ...PARTICLES };
export type Constants = ValuesOf<typeof CONSTANTS>;
