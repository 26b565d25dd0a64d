import { BALLS, CLOTH, CUE_BUILD, MIRROR, TABLE } from "../../simulation/billiards/constants.ts";
import { loadEngine } from "../../simulation/billiards/engine.ts";
import type { Scene } from "../scene.ts";
import { VIEW } from "./cameras.ts";
import { CUE } from "./cue.ts";
import { LAMP_COUNT, LAMPS } from "./lamps.ts";
import { BALL_LOOKS } from "./room.ts";
import { BilliardSimulation } from "./simulation.ts";
import { MAPS } from "./materials.ts";

export const billiards: Scene = {
  camera: { position: [-1.75, 0.8, 1.75], target: [0.15, 0.05, -0.1], fov: 48 },
  aspect: 3 / 2,
  firstShader: "billiards/cloth.frag",
  maps: MAPS,
  bakedSide: 512,
  innerLights: LAMP_COUNT,
  isSolid: true,
  hasProbe: true,
  hasMirror: (params) => params["billiards.mirror"] === true,
  groups: [
    { title: "View", parameters: VIEW },
    { title: "Cue", parameters: { ...CUE, ...CUE_BUILD } },
    { title: "Balls", parameters: { ...BALLS, ...BALL_LOOKS } },
    { title: "Cloth", parameters: CLOTH },
    { title: "Table", parameters: TABLE },
    { title: "Mirror", parameters: MIRROR },
    { title: "Lamps", parameters: LAMPS },
  ],
  shortcuts: [{ key: "m", label: "Mirror", parameter: "billiards.mirror" }],
  prepare: loadEngine,
  start: (params) => new BilliardSimulation(params),
};
