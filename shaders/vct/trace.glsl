// Marches cones through the voxels. As a cone widens it reads coarser mipmaps, so that one sample spans it.
#include "environment/directions.glsl"
#include "vct/vct.glsl"

uniform sampler3D voxels;
uniform sampler3D voxelChains;
uniform sampler2D skyLight;

uniform float blur; // @param 0 [-1, 1 levels] Above 0, cones read coarser mipmaps: quicker, but light leaks.

// What a ray meets as it crosses one voxel of a level: light, times the share of the ray that is stopped.
vec4 sampleVolume(vec3 point, vec3 direction, int level) {
  if (level == 0) return textureLod(voxels, point, 0.0);
  if (!directional) return sampleChain(voxelChains, 0, false, point, level);

  // Read the three chains that face the ray, each by how fast the ray travels along its axis.
  return abs(direction.x) * sampleChain(voxelChains, 0, direction.x < 0.0, point, level) +
         abs(direction.y) * sampleChain(voxelChains, 1, direction.y < 0.0, point, level) +
         abs(direction.z) * sampleChain(voxelChains, 2, direction.z < 0.0, point, level);
}

// Distances here are in voxels. `spread` is the cone's radius over its length, and `gathered` what lies
// before its apex. The result's alpha is the share blocked, and `blockedNearby` the same within `nearby`.
vec4 traceCone(vec3 apex, vec3 direction, float spread, vec4 gathered, float nearby,
               out float blockedNearby) {
  float size = float(voxelCount);
  int coarsest = int(log2(size) + 0.5) - 2;
  blockedNearby = gathered.a;

  for (float travelled = 0.0; gathered.a < 0.999 && travelled < 2.0 * size;) {
    // Filtering spans two voxels, so take the level whose voxels are nearest to the cone's radius.
    int level = min(int(log2(max(travelled * spread, 1.0)) + 0.5 + blur), coarsest);
    float stride = float(1 << level);
    vec3 point = apex + (travelled + 0.5 * stride) * direction;

    // Fade out as the cone leaves the volume. Stopping short would draw bands on the walls.
    float inside = min(1.0 - (max3(abs(point - 0.5 * size)) - 0.5 * size) / stride, 1.0);
    if (!(inside > 0.0)) break;

    // Gather front to back. Filtering smears one wall over several steps, and those pieces do not hide
    // each other, so opacity adds up until the cone is full.
    vec4 found = inside * sampleVolume(point / size, direction, level);
    gathered += found * min(1.0, (1.0 - gathered.a) / max(found.a, 1e-6));

    travelled += stride;
    if (travelled <= nearby) blockedNearby = gathered.a;
  }
  return gathered;
}

// What cones found in no voxel, they get from the sky. `open` is the sum of their directions and of 1, each
// times the share that got out.
vec3 skyThrough(vec4 open) {
  bool seesSky = textureSize(skyLight, 0).x > 1 && open.w > 1e-4;
  return seesSky ? open.w * lookAlong(skyLight, normalize(open.xyz), 0.0) : vec3(0.0);
}
