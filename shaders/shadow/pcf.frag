// Percentage-closer filtering (Reeves, Salesin and Cook 1987): softens a shadow by averaging many
// comparisons with the shadow map. Averaging the depths first would only move the hard edge.
#include "lib/camera.glsl"
#include "shadow/views.glsl"

uniform sampler2D depth;
uniform sampler2D normal;
uniform sampler2DShadow shadowMap;

uniform int taps;      // @param 5 [1, 11] Comparisons each way. 1 is a hard shadow.
uniform float spacing; // @param 2 [0, 8 texels] Between taps. Past 2, the taps show as bands.
uniform float bias;    // @param 0.001 [0, 0.1 m] Lifts the point off its surface. Much detaches shadows.
uniform bool shortcut; // @param true Stops early where corners and centre agree. May miss a thin shadow.

in vec2 uv;
out vec4 visibility; // @format r16f @view grey The share of each light that the surface can see.

// Whether the lamp reaches a point. The GPU blends four comparisons, so this is already a little soft.
float tap(vec3 centre, vec2 offset) {
  return textureLod(shadowMap, vec3(centre.xy + offset, min(centre.z, 1.0)), 0.0);
}

float filtered(vec3 centre) {
  vec2 stride = spacing / vec2(textureSize(shadowMap, 0));

  // Most pixels are far from any shadow's edge, and five taps can tell.
  vec2 reach = 0.5 * float(taps - 1) * stride;
  if (shortcut) {
    vec2 across = vec2(reach.x, -reach.y);
    float five = tap(centre, vec2(0.0)) + tap(centre, reach) + tap(centre, -reach) +
                 tap(centre, across) + tap(centre, -across);
    if (five == 0.0 || five == 5.0) return five / 5.0;
  }

  // Compare on a grid round the point.
  float lit = 0.0;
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
  for (int light = 0; light < lightCount; light++) shares[light] = filtered(shadowPlace(light, position));
  visibility = shares;
}
