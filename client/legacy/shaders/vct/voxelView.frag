// Shows the voxels themselves, by walking each pixel's ray from cell to cell (Amanatides and Woo 1987).
#include "lib/camera.glsl"
#include "lib/math.glsl"
#include "vct/vct.glsl"

uniform sampler3D voxels;
uniform sampler3D voxelChains;

uniform int level; // @param 0 [0, 5] 0 is the volume itself. Each level above it halves the detail.

// @menu facing {facing, +x, +y, +z, -x, -y, -z} Above level 0, the chain for rays that travel this way.
uniform int direction;

in vec2 uv;
out vec4 voxelPicture; // @replaces lit The voxels, seen from the camera.

// One voxel, entered along `axis` by a ray that travels along `ray`.
vec4 voxelAt(ivec3 cell, int shown, int axis, vec3 ray) {
  if (shown == 0) return texelFetch(voxels, cell, 0);
  if (direction == 0) return fetchChain(voxelChains, axis, ray[axis] < 0.0, cell, shown);
  return fetchChain(voxelChains, (direction - 1) % 3, direction > 3, cell, shown);
}

void main() {
  // Work in cells of the level shown.
  int shown = min(level, int(log2(float(voxelCount)) + 0.5));
  int side = sideAt(shown);
  vec3 origin = toVoxels(cameraPosition) / float(1 << shown);
  vec3 ray = cameraRay(uv) + 1e-7;

  // Find where the ray enters the volume.
  vec3 toSlabs = min(-origin / ray, (float(side) - origin) / ray);
  float travelled = max(max3(toSlabs), 0.0);
  int axis = travelled == toSlabs.x ? 0 : travelled == toSlabs.y ? 1 : 2;
  ivec3 cell = ivec3(floor(origin + (travelled + 1e-3) * ray));

  vec4 seen = vec4(0.0);
  for (int steps = 0; steps < 3 * side && seen.a < 0.99; steps++) {
    if (cell != clamp(cell, 0, side - 1)) break;

    // A little grey shows the voxels that no light reaches, and dark edges tell them apart.
    vec4 voxel = voxelAt(cell, shown, axis, ray);
    vec3 fromCentre = abs(origin + travelled * ray - vec3(cell) - 0.5);
    fromCentre[axis] = 0.0;
    float shade = (1.0 - 0.5 * smoothstep(0.38, 0.5, max3(fromCentre))) * vec3(0.85, 1.0, 0.7)[axis];
    seen += (1.0 - seen.a) * vec4(shade * (voxel.rgb + 0.03 * voxel.a), voxel.a);

    // Step through whichever face of the cell the ray reaches first.
    vec3 toFaces = (vec3(cell) + step(0.0, ray) - origin) / ray;
    travelled = min3(toFaces);
    axis = travelled == toFaces.x ? 0 : travelled == toFaces.y ? 1 : 2;
    cell[axis] += ray[axis] > 0.0 ? 1 : -1;
  }
  voxelPicture = vec4(seen.rgb, 1.0);
}
