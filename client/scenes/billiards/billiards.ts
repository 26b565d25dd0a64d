import { BALLS, CLOTH, CUE_BUILD, MIRROR, TABLE } from "../../simulation/billiards/constants.ts";
import { loadPhysics } from "../../simulation/billiards/load_physics.ts";
import type { SceneDefinition } from "../scene.ts";
import { VIEW } from "./cameras.ts";
import { CUE } from "./cue.ts";
import { LAMPS } from "./lamps.ts";
import { BALL_LOOKS, describeRoom } from "./room.ts";
import { BilliardSimulation } from "./simulation.ts";

export const billiards: SceneDefinition = {
  camera: { position: [-1.75, 0.8, 1.75], target: [0.15, 0.05, -0.1], fov: 48 },
  aspect: 3 / 2,
  firstShader: "billiards/cloth.frag",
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
  prepare: loadPhysics,
  describe: describeRoom,
  simulate: (params) => new BilliardSimulation(params),
};
