// The light of the sky, for the part of each cone that meets no voxel.
#include "environment/directions.glsl"

uniform sampler2D skyLight;
uniform bool hasSkyLight; // @written skyLight

// One look-up along the bent normal, the mean open direction, serves all cones
// (Landis 2002). `unoccluded` is Σ w (1 - α) (direction, 1), over cones with
// the weight w and the opacity α.
vec3 skyRadiance(vec4 unoccluded) {
  if (!(hasSkyLight && unoccluded.w > 1e-4)) return vec3(0.0);
  vec3 bentNormal = normalize(unoccluded.xyz);
  return unoccluded.w * lookAlong(skyLight, bentNormal, 0.0);
}
