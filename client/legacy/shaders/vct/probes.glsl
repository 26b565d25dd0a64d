// A grid of light probes over the scene. Each is an ambient cube (McTaggart 2004): the light on a surface
// that faces along +x, +y, +z, -x, -y or -z. In their buffer, the six go up and the grid's slices across.
#include "vct/atlas.glsl"

uniform ivec3 probeCount;  // Along each axis.
uniform vec3 probeCorner;  // Where the grid begins, in voxels.
uniform vec3 probeSpacing; // In voxels.

// One face of the cubes, blended between the eight probes round a place in the grid.
vec3 probeFace(sampler2D probes, vec3 place, int face) {
  vec2 size = vec2(textureSize(probes, 0));
  float slice = floor(place.z - 0.5);
  vec2 texel = place.xy + vec2(probeCount.xy) * vec2(slice, face);
  vec3 near = textureLod(probes, texel / size, 0.0).rgb;
  vec3 far = textureLod(probes, (texel + vec2(probeCount.x, 0)) / size, 0.0).rgb;
  return mix(near, far, place.z - 0.5 - slice);
}

// The mean radiance that arrives at a surface, weighted by cosine. The point is in voxels.
vec3 probeLight(sampler2D probes, vec3 point, vec3 n) {
  // Step out of the surface, so that probes behind it have no say.
  vec3 place = clamp((point - probeCorner) / probeSpacing + 0.5 * n, vec3(0.5), vec3(probeCount) - 0.5);
  return n.x * n.x * probeFace(probes, place, n.x < 0.0 ? 3 : 0) +
         n.y * n.y * probeFace(probes, place, n.y < 0.0 ? 4 : 1) +
         n.z * n.z * probeFace(probes, place, n.z < 0.0 ? 5 : 2);
}
