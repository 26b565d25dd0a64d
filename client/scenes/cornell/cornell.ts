import { FIREBALL, MARBLES, PARTICLES, ROOM, TUMBLERS, WORLD } from "../../simulation/cornell/constants.ts";
import { POLISH } from "../polish.ts";
import type { Scene } from "../scene.ts";
import { FIREBALL_LOOKS, MAPS, MARBLE_LOOKS, ROOM_LOOKS } from "./looks.ts";
import { CornellSimulation } from "./simulation.ts";

export const cornell: Scene = {
  camera: { position: [0, 0, 2.732], target: [0, 0, 0], fov: 60 },
  aspect: 1,
  firstShader: "light/light.frag",
  maps: MAPS,
  isPlain: true,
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
  start: (params) => new CornellSimulation(params),
};
