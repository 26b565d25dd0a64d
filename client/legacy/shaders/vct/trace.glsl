// Marches cones through the voxels. As a cone widens it reads coarser mipmaps, so that one sample spans it.
#include "environment/directions.glsl"
#include "vct/vct.glsl"

uniform sampler3D voxels;
uniform sampler3D voxelChains;
uniform sampler2D skyLight;

uniform float blur; // @param 0 [-1, 1 levels] Above 0, cones read coarser mipmaps: quicker, but light leaks.

// What a ray meets as it crosses one voxel of the mipmaps: light, times the share of the ray that is stopped.
vec4 sampleChains(vec3 point, vec3 direction, int level) {
  // Read the three chains that face the ray, each by how fast the ray travels along its axis.
  vec3 speed = abs(direction) / (directional ? 1.0 : dot(abs(direction), vec3(1.0)));
  return speed.x * sampleChain(voxelChains, 0, direction.x < 0.0, point, level) +
         speed.y * sampleChain(voxelChains, 1, direction.y < 0.0, point, level) +
         speed.z * sampleChain(voxelChains, 2, direction.z < 0.0, point, level);
}

// The same at any level. Level 0 is the volume itself.
vec4 sampleVolume(vec3 point, vec3 direction, int level) {
  return level == 0 ? textureLod(voxels, point, 0.0) : sampleChains(point, direction, level);
}

// Fades a sample out as the cone leaves the volume. Stopping short would draw bands on the walls.
float shareInside(vec3 point, float stride) {
  float middle = 0.5 * float(voxelCount);
  return saturate(1.0 - (max3(abs(point - middle)) - middle) / stride);
}

// Gathers front to back. Filtering smears one wall over several steps, and those pieces do not hide each
// other, so opacity adds up until the cone is full.
vec4 addedBehind(vec4 gathered, vec4 found) {
  return gathered + found * saturate((1.0 - gathered.a) / max(found.a, 1e-6));
}

// Distances here are in voxels. `spread` is the cone's radius over its length, and `gathered` what lies
// before its apex. The result's alpha is the share blocked, and `blockedNearby` the same within `nearby`.
vec4 traceCone(vec3 apex, vec3 direction, float spread, vec4 gathered, float nearby,
               out float blockedNearby) {
  float size = float(voxelCount), travelled = 0.0, inside = 1.0;
  int coarsest = int(log2(size) + 0.5) - 2;
  blockedNearby = gathered.a;

  // While the cone is about as thin as a voxel, it reads the volume itself.
  float thinUntil = blur < 0.5 ? min(exp2(0.5 - blur) / max(spread, 1e-3), 2.0 * size) : 0.0;
  while (travelled < thinUntil && gathered.a < 0.999 && inside > 0.0) {
    vec3 point = apex + (travelled + 0.5) * direction;
    inside = shareInside(point, 1.0);
    gathered = addedBehind(gathered, inside * textureLod(voxels, point / size, 0.0));
    if (++travelled <= nearby) blockedNearby = gathered.a;
  }
  if (!(inside > 0.0)) return gathered;

  do {
    // Filtering spans two voxels, so take the level whose voxels are nearest to the cone's radius.
    int level = clamp(int(log2(max(travelled * spread, 1.0)) + 0.5 + blur), 1, coarsest);
    float stride = float(1 << level);
    vec3 point = apex + (travelled + 0.5 * stride) * direction;
    inside = shareInside(point, stride);
    gathered = addedBehind(gathered, inside * sampleChains(point / size, direction, level));

    travelled += stride;
    if (travelled <= nearby) blockedNearby = gathered.a;
  } while (gathered.a < 0.999 && inside > 0.0 && travelled < 2.0 * size);
  return gathered;
}

// What cones found in no voxel, they get from the sky. `open` is the sum of their directions and of 1, each
// times the share that got out.
vec3 skyThrough(vec4 open) {
  bool seesSky = textureSize(skyLight, 0).x > 1 && open.w > 1e-4;
  return seesSky ? open.w * lookAlong(skyLight, normalize(open.xyz), 0.0) : vec3(0.0);
}
