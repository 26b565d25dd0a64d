// Percentage-closer filtering (Reeves, Salesin and Cook 1987): softens a shadow by averaging many
// comparisons with the shadow map. Averaging the depths first would only move the hard edge.
#include "lib/camera.glsl"
#include "shadow/views.glsl"

uniform sampler2D depth;
uniform sampler2D normal;
uniform sampler2DShadow shadowMap;

uniform int pattern;   // @menu auto {auto, grid, disc} Where the taps lie. auto is a disc on cube maps.
uniform int discTaps;  // @param 20 [1, 64] Comparisons on the disc. With few, each shows as a shadow.
uniform float radius;  // @param 1.5 [0, 16 texels] Of the disc. At 0 the shadow is hard.
uniform int taps;      // @param 5 [1, 11] Comparisons each way on the grid. 1 is a hard shadow.
uniform float spacing; // @param 2 [0, 8 texels] Between those. Past 2, the taps show as bands.
uniform float bias;    // @param 0.001 [0, 0.1 m] Lifts the point off its surface. Much detaches shadows.
uniform bool shortcut; // @param true Stops early where corners and centre agree. May miss a thin shadow.

in vec2 uv;
out vec4 visibility; // @format r16f @view grey The share of each light that the surface can see.

// Whether the lamp reaches a point. The GPU blends four comparisons, so this is already a little soft.
float tap(vec3 centre, vec2 offset) {
  return textureGrad(shadowMap, vec3(centre.xy + offset, min(centre.z, 1.0)), vec2(0.0), vec2(0.0));
}

// A sunflower's seeds cover a disc evenly, however many there are (Vogel 1979).
vec2 onDisc(int index) {
  float angle = 2.39996 * float(index);
  return sqrt((float(index) + 0.5) / float(discTaps)) * vec2(cos(angle), sin(angle));
}

float filtered(vec3 centre) {
  bool isDisc = pattern == 2 || (pattern == 0 && shadowTiles.x > 1);
  vec2 texel = 1.0 / vec2(textureSize(shadowMap, 0)), stride = spacing * texel;

  // Most pixels are far from any shadow's edge, and five taps can tell.
  vec2 reach = isDisc ? 0.7 * radius * texel : 0.5 * float(taps - 1) * stride;
  if (shortcut) {
    vec2 across = vec2(reach.x, -reach.y);
    float five = tap(centre, vec2(0.0)) + tap(centre, reach) + tap(centre, -reach) +
                 tap(centre, across) + tap(centre, -across);
    // A wide filter's corners may lie behind the sloping surface itself, so their darkness proves nothing.
    bool isNarrow = reach.x < 4.5 * texel.x;
    if (five == 5.0 || (five == 0.0 && isNarrow)) return five / 5.0;
  }

  // Compare on a disc or a grid round the point.
  float lit = 0.0;
  if (isDisc) {
    for (int index = 0; index < discTaps; index++) lit += tap(centre, radius * texel * onDisc(index));
    return lit / float(discTaps);
  }
  for (int y = 0; y < taps; y++) {
    for (int x = 0; x < taps; x++) lit += tap(centre, vec2(x, y) * stride - reach);
  }
  return lit / float(taps * taps);
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec3 n = texelFetch(normal, pixel, 0).xyz;
  vec3 position = worldPosition(uv, texelFetch(depth, pixel, 0).r) + bias * metre * n;

  // Each light has a channel.
  vec4 shares = vec4(1.0);
  int light = 0;
  do {
    if (lightCount > 0) shares[light] = filtered(shadowPlace(light, position));
  } while (++light < lightCount);
  visibility = shares;
}
