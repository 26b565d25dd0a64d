// Percentage-closer filtering (Reeves, Salesin and Cook 1987): softens a shadow by averaging many
// comparisons with the shadow map. Averaging the depths first would only move the hard edge.
#include "lib/camera.glsl"
#include "lib/light.glsl"

uniform sampler2D depth;
uniform sampler2D normal;
uniform sampler2DShadow shadowMap;

uniform int taps;      // @param 5 [1, 11] Comparisons each way. 1 is a hard shadow.
uniform float spacing; // @param 2 [0, 8 texels] Between taps. Past 2, the taps show as bands.
uniform float bias;    // @param 0.001 [0, 0.1 m] Lifts the point off its surface. Much detaches shadows.

in vec2 uv;
out float visibility; // @format r16f @view grey The share of the lamp that the surface can see.

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec3 n = texelFetch(normal, pixel, 0).xyz;
  vec3 position = worldPosition(uv, texelFetch(depth, pixel, 0).r);

  // Find the point in the shadow map.
  vec3 centre = shadowCoordinates(position + bias * n);
  vec2 stride = spacing / vec2(textureSize(shadowMap, 0));

  // Compare on a grid round it. Each tap is itself a blend of four comparisons, made by the GPU.
  float lit = 0.0;
  for (int y = 0; y < taps; y++) {
    for (int x = 0; x < taps; x++) {
      vec2 offset = (vec2(x, y) - 0.5 * float(taps - 1)) * stride;
      lit += textureLod(shadowMap, vec3(centre.xy + offset, min(centre.z, 1.0)), 0.0);
    }
  }
  visibility = lit / float(taps * taps);
}
