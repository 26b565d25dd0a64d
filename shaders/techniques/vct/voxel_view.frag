// Shows the voxels themselves. Each pixel's ray walks from cell to cell by a 3D
// DDA (Amanatides and Woo 1987), and composites them front to back.
#include "lib/camera.glsl"
#include "lib/math.glsl"
#include "lib/slices.glsl"
#include "techniques/vct/mip_chains.glsl"

uniform sampler3D voxels;
uniform sampler3D voxelChains;

// @group voxelView

// @param 0 [0, 5] 0 is the volume itself. Each level above it halves the
// detail.
uniform int level;
// @menu facing {facing, +x, +y, +z, -x, -y, -z} Above level 0, the chain for
// rays that travel this way.
uniform int direction;

const int DIRECTION_FACING = 0;
const int DIRECTION_POSITIVE_X = 1;
const int DIRECTION_NEGATIVE_X = 4;

in vec2 uv;
out vec4 voxelPicture; // @replaces lit The voxels, seen from the camera.

// One voxel, entered along `axis` by a ray that travels along `ray`.
vec4 voxelAt(ivec3 cell, int mip, int axis, vec3 ray) {
  if (mip == 0) return texelFetch(voxels, cell, 0);
  if (direction == DIRECTION_FACING) {
    return fetchChain(voxelChains, axis, ray[axis] < 0.0, cell, mip);
  }
  int chosenAxis = (direction - DIRECTION_POSITIVE_X) % 3;
  bool isNegative = direction >= DIRECTION_NEGATIVE_X;
  return fetchChain(voxelChains, chosenAxis, isNegative, cell, mip);
}

// A little grey shows the voxels that no light reaches, and dark edges tell
// them apart. The ray hits the face across `axis`, at `fromCentre`.
vec4 shadeFace(vec4 voxel, vec3 fromCentre, int axis) {
  fromCentre[axis] = 0.0;
  float edge = smoothstep(0.38, 0.5, max3(abs(fromCentre)));
  float shade = (1.0 - 0.5 * edge) * vec3(0.85, 1.0, 0.7)[axis];
  return vec4(shade * (voxel.rgb + 0.03 * voxel.a), voxel.a);
}

// Which of three distances t is.
int axisOf(float t, vec3 distances) {
  return t == distances.x ? 0 : t == distances.y ? 1 : 2;
}

void main() {
  // Work in cells of the level shown.
  int mip = min(level, int(log2(float(voxelCount)) + 0.5));
  int side = sideAt(mip);
  vec3 origin = toGridSpace(cameraPosition) / float(1 << mip);
  vec3 ray = cameraRay(uv) + 1e-7;

  // The slab test finds where the ray enters the volume.
  vec3 tNear = min(-origin / ray, (float(side) - origin) / ray);
  float t = max(max3(tNear), 0.0);
  int axis = axisOf(t, tNear);
  ivec3 cell = ivec3(floor(origin + (t + 1e-3) * ray));

  vec4 gathered = vec4(0.0);
  for (int i = 0; i < 3 * side && gathered.a < 0.99; i++) {
    if (!isInCube(cell, side)) break;
    vec4 voxel = voxelAt(cell, mip, axis, ray);
    vec3 fromCentre = origin + t * ray - vec3(cell) - 0.5;
    gathered += (1.0 - gathered.a) * shadeFace(voxel, fromCentre, axis);

    // Step through whichever face of the cell the ray reaches first.
    vec3 tMax = (vec3(cell) + step(0.0, ray) - origin) / ray;
    t = min3(tMax);
    axis = axisOf(t, tMax);
    cell[axis] += ray[axis] > 0.0 ? 1 : -1;
  }
  voxelPicture = vec4(gathered.rgb, 1.0);
}
