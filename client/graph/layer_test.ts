import { Texture } from "../gl/texture.ts";
import type { Inspector } from "./inspector.ts";

const [SIDE, LEVELS] = [4, 2];

/**
 * Lets the device draw into a volume's layers if this driver can. Some on Windows and Apple cannot, and give no
 * error. So every texel of a small volume is given a number, and read back as a shader sees it.
 */
export async function testLayers(inspector: Inspector): Promise<void> {
  const { device, device: { gl } } = inspector;
  const pixels = Float32Array.from({ length: 4 * SIDE ** 3 }, (_, index) => index + 1);
  const atlas = Texture.from(gl, { pixels, spec: { width: SIDE, height: SIDE ** 2, format: "rgba16f" } });
  const volume = new Texture(gl, {
    width: SIDE,
    height: SIDE,
    depth: SIDE,
    levels: LEVELS,
    format: "rgba16f",
  });
  device.drawsIntoLayers = true;
  const checks = [];
  for (let level = 0; level < LEVELS; level++) device.copySlices(atlas, volume, level, 1);
  for (let level = 0, side = SIDE; level < LEVELS; level++, side /= 2) {
    for (let slice = 0; slice < side; slice++) {
      const wanted = (index: number): number =>
        pixels[4 * SIDE * (slice * side + Math.floor(index / 4 / side)) + index % (4 * side)];
      const reading = inspector.read({
        texture: volume,
        look: { view: "display", level, slice },
        clipPlanes: [0, 1],
      });
      checks.push(reading.then(({ data }) => data.every((value, index) => value === wanted(index))));
    }
  }
  device.drawsIntoLayers = !(await Promise.all(checks)).includes(false);
  atlas.dispose();
  volume.dispose();
}
