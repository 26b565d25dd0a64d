// Directional mipmaps (Crassin et al. 2011). Averaging eight voxels makes a thin wall half transparent,
// and equally so from every side. Here each direction gets what a ray along it would see.
#include "vct/vct.glsl"

uniform sampler3D voxels;
uniform sampler2D coverPositive;
uniform sampler2D coverNegative;
uniform sampler2D shining;
uniform sampler3D finerChains;
uniform int level; // The level being made, from 1 up.

out vec4 parent;

// A voxel of the level below, as a ray along the axis sees it.
vec4 child(int axis, bool negative, ivec3 voxel) {
  if (level > 1) return fetchChain(finerChains, axis, negative, voxel, level - 1);

  vec4 plain = texelFetch(voxels, voxel, 0);
  if (!directional || plain.a == 0.0) return plain;
  ivec2 pixel = atlasPixel(voxel);
  vec2 covers = vec2(texelFetch(coverPositive, pixel, 0)[axis], texelFetch(coverNegative, pixel, 0)[axis]);
  float cover = negative ? covers.y : covers.x;
  vec3 mean = plain.rgb / plain.a;

  // A thin wall has both of its sides in one voxel. Give each its own share of the light.
  float both = (covers.x + covers.y) * dot(mean, vec3(1.0));
  float lead = texelFetch(shining, pixel, 0)[axis] * (negative ? 1.0 : -1.0);
  if (min(covers.x, covers.y) > 0.1 && both > 0.0) {
    mean *= clamp(0.5 + 0.5 * lead / both, 0.0, 1.0) * (covers.x + covers.y) / cover;
  }
  return vec4(mean, 1.0) * min(cover, 1.0);
}

void main() {
  // Work out which chain, and which voxel of it, this pixel of the atlas is.
  int side = sideAt(level);
  ivec3 texel = atlasTexel(ivec2(gl_FragCoord.xy), side * ivec2(3, 2));
  int axis = texel.x / side;
  bool negative = texel.y >= side;
  ivec3 corner = 2 * (texel % side);
  ivec3 along = ivec3(equal(ivec3(0, 1, 2), ivec3(axis)));

  // Most of a room is air, and one filtered read of all eight children can tell.
  bool isAir = level == 1 && textureLod(voxels, vec3(corner + 1) / float(voxelCount), 0.0).a == 0.0;

  // The children make four columns along the axis.
  parent = vec4(0.0);
  int column = 0;
  do {
    ivec3 first = corner + (column & 1) * along.zxy + (column >> 1) * along.yzx;
    vec4 front = child(axis, negative, negative ? first + along : first);
    vec4 back = child(axis, negative, negative ? first : first + along);

    // In a column the front voxel hides the back one. The columns lie side by side, so they average.
    parent += 0.25 * (directional ? front + (1.0 - front.a) * back : 0.5 * (front + back));
  } while (!isAir && ++column < 4);
}
