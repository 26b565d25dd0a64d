// A cube of cells in a flat texture: its slices lie side by side, eight to a row.
const int SLICE_COLUMNS = 8;

// The pixel that holds a cell.
ivec2 slicePixel(ivec3 cell, int side) {
  return cell.xy + side * ivec2(cell.z % SLICE_COLUMNS, cell.z / SLICE_COLUMNS);
}

// The cell that a pixel holds.
ivec3 sliceCell(ivec2 pixel, int side) {
  return ivec3(pixel % side, pixel.y / side * SLICE_COLUMNS + pixel.x / side);
}

bool isInCube(ivec3 cell, int side) {
  return cell == clamp(cell, 0, side - 1);
}

// The clip position that sends a point to the cell that it lies in, or nowhere.
vec4 clipOfCell(vec3 point, int side, vec2 targetSize) {
  ivec3 cell = ivec3(floor(point));
  if (!isInCube(cell, side)) return vec4(0.0, 0.0, 2.0, 1.0);
  return vec4(2.0 * (vec2(slicePixel(cell, side)) + 0.5) / targetSize - 1.0, 0.0, 1.0);
}

// Blends the eight cells round a point, which is given in cells.
vec4 sampleSlices(sampler2D slices, vec3 point, int side) {
  point = clamp(point, 0.5, float(side) - 0.501) - vec3(0.0, 0.0, 0.5);
  vec2 size = vec2(textureSize(slices, 0));
  vec2 below = vec2(slicePixel(ivec3(0, 0, point.z), side)) + point.xy;
  vec2 above = vec2(slicePixel(ivec3(0, 0, point.z + 1.0), side)) + point.xy;
  return mix(textureLod(slices, below / size, 0.0), textureLod(slices, above / size, 0.0), fract(point.z));
}
