// The mipmaps of the volume: six chains, one for each way that a ray can travel along an axis.
// They share one texture, with x, y and z side by side and the negative directions on top.
#include "vct/atlas.glsl"

// @param true Off makes all six one plain average, in which a wall shadows itself and light leaks through.
uniform bool directional;

// Voxels along each side at a level. Level 0 is the volume itself; the chains begin at 1.
int sideAt(int level) {
  return voxelCount >> level;
}

// One voxel of the chain for rays along `axis` (0, 1 or 2).
vec4 fetchChain(sampler3D chains, int axis, bool negative, ivec3 voxel, int level) {
  return texelFetch(chains, voxel + sideAt(level) * ivec3(axis, negative, 0), level - 1);
}

// The same chain, filtered, at a point from 0 to 1 across the volume.
vec4 sampleChain(sampler3D chains, int axis, bool negative, vec3 point, int level) {
  // Stay half a voxel inside, or the filter would reach into the chain next door.
  float margin = 0.5 / float(sideAt(level));
  vec3 inside = clamp(point, margin, 1.0 - margin);
  return textureLod(chains, (inside + vec3(axis, negative, 0)) / vec3(3, 2, 1), float(level - 1));
}
