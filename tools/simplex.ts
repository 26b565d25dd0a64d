/** The point near `start` where `cost` is least, by the simplex method of Nelder and Mead 1965. */
export function minimise(
  cost: (point: number[]) => number,
  start: number[],
  reach: number,
  steps: number,
): number[] {
  const tried = (point: number[]): { point: number[]; cost: number } => ({ point, cost: cost(point) });
  const between = (from: number[], to: number[], t: number): number[] =>
    from.map((x, at) => x + t * (to[at] - x));
  let corners = [start, ...start.map((x, axis) => start.with(axis, x + reach))].map(tried);
  for (let step = 0; step < steps; step++) {
    corners.sort((a, b) => a.cost - b.cost);
    const worst = corners.pop()!;
    const middle = start.map((_, axis) =>
      corners.reduce((sum, { point }) => sum + point[axis], 0) / corners.length
    );
    const mirrored = tried(between(middle, worst.point, -1));
    const isKept = mirrored.cost < corners.at(-1)!.cost;
    const other = mirrored.cost < corners[0].cost || !isKept
      ? tried(between(middle, worst.point, isKept ? -2 : 0.5))
      : mirrored;
    corners.push(other.cost < mirrored.cost ? other : mirrored);
    if (corners.at(-1)!.cost >= worst.cost) {
      corners = corners.map(({ point }) => tried(between(corners[0].point, point, 0.5)));
    }
  }
  return corners.reduce((best, corner) => corner.cost < best.cost ? corner : best).point;
}
