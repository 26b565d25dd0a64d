/** Poly Haven's, under CC0. Each is a data URL in a chunk of its own, fetched when it is chosen. */
export const BUILT_IN_ENVIRONMENTS: Readonly<Record<string, () => Promise<{ default: string }>>> = {
  apartment: () => import("@pmndrs/assets/hdri/apartment.exr.js"),
  dawn: () => import("@pmndrs/assets/hdri/dawn.exr.js"),
  forest: () => import("@pmndrs/assets/hdri/forest.exr.js"),
  lobby: () => import("@pmndrs/assets/hdri/lobby.exr.js"),
  sunset: () => import("@pmndrs/assets/hdri/sunset.exr.js"),
  warehouse: () => import("@pmndrs/assets/hdri/warehouse.exr.js"),
};
