// The floor: oak blocks, laid in a herringbone. The map is 108 cm across.
#include "billiards/five_maps.glsl"
#include "billiards/grain.glsl"

uniform vec3 color; // @color (0.42, 0.23, 0.1) The oak.
uniform float wear; // @param 0.3 [0, 1] How far feet have dulled the polish.

const float LONG = 6.0; // A block's length, in widths. The pattern repeats after two lengths.

Texel texelAt(vec2 uv) {
  // Each row is the one below, shifted by a width: a block lying along it, then six that cross it.
  vec2 place = 2.0 * LONG * uv;
  float shifted = mod(floor(place.x) - floor(place.y), 2.0 * LONG);
  bool isAcross = shifted >= LONG;
  vec2 within = isAcross ? vec2(2.0 * LONG - 1.0 - shifted, 0.0) + fract(place.yx)
                         : vec2(shifted, 0.0) + fract(place);
  vec2 corner = round(place - (isAcross ? within.yx : within));
  float block = tiledHash(corner, vec2(2.0 * LONG));

  // Every block is cut from another place in the tree, and has a bevel round it.
  vec2 grain = woodGrain(within * vec2(0.12, 0.15) + vec2(7.0, 13.0) * block);
  vec2 toEdge = min(within, vec2(LONG, 1.0) - within);
  float bevel = smoothstep(0.0, 0.04, min(toEdge.x, toEdge.y));

  vec3 albedo = color * mix(0.7, 1.2, block) * mix(vec3(1.15), vec3(0.55, 0.42, 0.35), grain.x);
  float roughness = 0.3 + wear * (0.1 + 0.4 * clouds(uv, vec2(3)));
  return Texel(albedo * mix(0.35, 1.0, bevel), 0.0004 * bevel, 0.0, roughness, mix(0.5, 1.0, bevel));
}
