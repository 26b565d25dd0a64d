/** The way that each arrow key points, with y up. */
export const ARROWS = new Map<string, [number, number]>([
  ["arrowleft", [-1, 0]],
  ["arrowright", [1, 0]],
  ["arrowup", [0, 1]],
  ["arrowdown", [0, -1]],
]);
