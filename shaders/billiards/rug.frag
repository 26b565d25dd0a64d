// The rug under the table: a field of stepped medallions within three borders.
#include "lib/noise.glsl"

uniform vec3 field;  // @color (0.2, 0.025, 0.02) The ground.
uniform vec3 border; // @color (0.02, 0.03, 0.07) The wide border.
uniform vec3 motif;  // @color (0.42, 0.3, 0.16) The pattern on both.

const vec2 SIZE = vec2(3.7, 2.5); // In metres.

in vec2 uv;
out vec4 rugAlbedo; // @size 512x512 @format srgb8 @mipmaps @baked The rug's albedo.

// Diamonds within diamonds, on a grid of this pitch.
vec3 medallions(vec2 place, float pitch, vec3 ground, vec3 filling) {
  vec2 within = abs(fract(place / pitch) - 0.5);
  int ring = int(14.0 * (within.x + within.y));
  return ring == 0 || ring == 4 ? motif : ring == 2 || ring == 3 || ring > 11 ? filling : ground;
}

void main() {
  vec2 toEdges = SIZE * min(uv, 1.0 - uv);
  float inset = min(toEdges.x, toEdges.y);
  vec3 color = medallions(SIZE * (uv - 0.5), 0.3, field, border);
  if (inset < 0.36) color = medallions(toEdges - 0.09, 0.2, border, field);
  if (abs(inset - 0.19) > 0.1 && inset < 0.36) {
    color = abs(inset - 0.19) < 0.12 || inset > 0.345 ? motif : field;
  }

  // Each batch of wool took the dye a little differently.
  color *= 0.7 + 0.3 * valueNoise(uv * vec2(3, 60)) + 0.3 * hash(ivec2(gl_FragCoord.xy));
  rugAlbedo = vec4(color, 1.0);
}
