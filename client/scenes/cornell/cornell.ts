import { FIREBALL, MARBLES, PARTICLES, ROOM, TUMBLERS, WORLD } from "../../simulation/cornell/constants.ts";
import { POLISH } from "../polish.ts";
import type { SceneDefinition } from "../scene.ts";
import { FIREBALL_LOOKS, MARBLE_LOOKS, ROOM_LOOKS } from "./looks.ts";
import { describeRoom } from "./room.ts";
import { CornellSimulation } from "./simulation.ts";

export const cornell: SceneDefinition = {
  camera: { position: [0, 0, 2.732], target: [0, 0, 0], fov: 60 },
  aspect: 1,
  firstShader: "pipeline/lighting/lambert.frag",
  groups: [
    { title: "Physics", parameters: WORLD },
    { title: "Room and lamp", parameters: { ...ROOM_LOOKS, ...POLISH, ...ROOM } },
    { title: "Tumblers", parameters: TUMBLERS },
    { title: "Marbles", parameters: { ...MARBLES, ...MARBLE_LOOKS } },
    { title: "Fireball", parameters: { ...FIREBALL, ...FIREBALL_LOOKS } },
    { title: "Particles", parameters: PARTICLES },
  ],
  shortcuts: [
    { key: "s", label: "Marbles", parameter: "cornell.marbles" },
    { key: "f", label: "Fireball", parameter: "cornell.fireball" },
    { key: "m", label: "Motion blur", parameter: "motionBlur.enabled" },
  ],
  describe: describeRoom,
  simulate: (params) => new CornellSimulation(params),
};
