/** Rooms as OBJ and MTL text, each hard for real-time light in another way. */
import { box, quad } from "../../client/geometry/shapes.ts";
import { mtlOf, objOf } from "./obj_text.ts";

const MATERIALS = {
  white: "Kd 0.8 0.8 0.8",
  grey: "Kd 0.5 0.5 0.5",
  red: "Kd 0.7 0.1 0.1",
  blue: "Kd 0.1 0.2 0.7",
  lamp: "Kd 0 0 0\nKe 15 14 12",
  glow: "Kd 0 0 0\nKe 1.2 1.3 1.5",
};

/** Five walls, open toward +z, reaching x and z each way and up to y. */
const shell = (x, y, z, thickness = 0) =>
  [
    ["grey", [0, 0, 0], [x, 0, z]],
    ["white", [0, y, 0], [x, 0, z]],
    ["white", [0, y / 2, -z], [x, y / 2, 0]],
    ["red", [-x, y / 2, 0], [0, y / 2, z]],
    ["blue", [x, y / 2, 0], [0, y / 2, z]],
  ].map(([material, centre, reach]) => {
    const [right, up] = reach.flatMap((r, axis) => r ? [[0, 0, 0].with(axis, r)] : []);
    return [material, thickness ? box(centre, reach.map((r) => r || thickness)) : quad(centre, right, up)];
  });

const downlight = (
  [x, y, z],
  half,
  material = "lamp",
) => [material, quad([x, y, z], [half, 0, 0], [0, 0, half])];

const table = [
  ["white", box([0, 0.75, 0], [0.7, 0.03, 0.45])],
  ...[-0.6, 0.6].flatMap((x) => [-0.35, 0.35].map((z) => ["grey", box([x, 0.36, z], [0.04, 0.36, 0.04])])),
];

const turned = ([x, y, z]) => [40 + 0.8 * x + 0.6 * z, y - 7, 0.8 * z - 0.6 * x];
const from = (position, target, fov = 55) => ({ position, target, fov });

export const ROOMS = {
  "thick walls": {
    obj: objOf([
      ...shell(2, 2.6, 2, 0.15),
      ["white", box([0, 1.3, 2], [2, 1.3, 0.15])],
      ...table,
      downlight([0.5, 2.44, 0], 0.3),
    ]),
    camera: from([-1, 1.5, 1.7], [0.3, 0.9, -1], 70),
  },
  "partition": {
    obj: objOf([
      ...shell(2, 2.4, 1.5),
      ["white", quad([0.3, 1.2, -0.6], [0, 1.2, 0], [0, 0, 0.9])],
      downlight([-0.9, 2.39, 0], 0.3),
    ]),
    camera: from([0.6, 1.2, 4], [0, 1.2, 0]),
  },
  "window": {
    obj: objOf([...shell(1.5, 2.4, 1.5), ...table, ["glow", quad([1.49, 1.4, 0], [0, 0, 1], [0, 0.7, 0])]]),
    camera: from([-0.3, 1.4, 3.7], [0, 1.1, 0]),
  },
  "six lamps": {
    obj: objOf([
      ...shell(1.2, 2.5, 4),
      ...table,
      ...[-3, -1, 1].flatMap((z) => [-0.6, 0.6].map((x) => downlight([x, 2.5 - 0.005, z], 0.13))),
    ]),
    camera: from([0.3, 1.5, 3.8], [0, 1.1, 0]),
  },
  "turned, with a bulb": {
    obj: objOf(
      [...shell(1.5, 2.4, 1.5), ...table, ["lamp", box([-0.5, 1.8, 0.3], [0.08, 0.08, 0.08])]],
      turned,
    ),
    camera: from(turned([0, 1.3, 3.7]), turned([0, 1.1, 0])),
  },
};

export const ROOM_FILES = Object.fromEntries(
  Object.entries(ROOMS).flatMap(([name, { obj }]) => [
    [`models/${name}.obj`, obj],
    [`models/${name}.mtl`, mtlOf(MATERIALS)],
  ]),
);
