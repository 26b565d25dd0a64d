/** Colours in shaders and parameters are linear light; a picker shows what a display would. */
const DISPLAY_GAMMA = 2.2;

export function toDisplay(linear: number): number {
  return linear ** (1 / DISPLAY_GAMMA);
}

export function fromDisplay(shown: number): number {
  return Number((shown ** DISPLAY_GAMMA).toFixed(3));
}
