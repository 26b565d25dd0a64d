/** A unit square of `2 * side * side` triangles with uvs, raised by `height(x, y)`. */
export function terrain(
  side: number,
  height = (x: number, y: number) => Math.sin(9 * x) * Math.sin(7 * y) / 9,
): string {
  const [vertices, faces]: string[][] = [[], []];
  for (let row = 0; row <= side; row++) {
    for (let column = 0; column <= side; column++) {
      const [x, y, z] = [column / side, row / side, height(column / side, row / side)].map((c) =>
        c.toFixed(6)
      );
      vertices.push(`v ${x} ${y} ${z}\nvt ${x} ${y}`);
      const first = row * (side + 1) + column + 1;
      const [a, b, c, d] = [first, first + 1, first + side + 2, first + side + 1].map((i) => `${i}/${i}`);
      if (row < side && column < side) faces.push(`f ${a} ${b} ${c}\nf ${a} ${c} ${d}`);
    }
  }
  return `${vertices.join("\n")}\n${faces.join("\n")}\n`;
}
