// The tumblers' paint: a face and a belly, drawn with distance fields and baked into a map.
#include "lib/math.glsl"

uniform vec3 color; // @color (0.63, 0.065, 0.05) The body.
uniform vec3 cream; // @color (0.86, 0.74, 0.58) The face and the belly.

in vec2 uv;
out vec4 paintMap; // @size 1024x512 @mipmaps @baked The tumblers' albedo.

const vec3 INK = vec3(0.02, 0.015, 0.015);
const vec3 GOLD = vec3(0.85, 0.5, 0.07);
const vec3 BLUSH = vec3(0.85, 0.3, 0.24);

// Signed distances: negative inside.
float disc(vec2 p, float radius) { return length(p) - radius; }
float line(float shape, float width) { return abs(shape) - 0.5 * width; }

// Covers the inside of a shape, with an edge about one texel wide.
void paint(inout vec3 surface, float shape, vec3 pigment) {
  surface = mix(pigment, surface, smoothstep(-0.005, 0.005, shape));
}

void main() {
  // x is the angle from the front. y is 0 at the centre of the lower sphere and 1.8 at that of the head.
  // Both are in units of the body's radius at that height, so a circle here is round on the toy.
  vec2 p = vec2(2.0 * PI * (uv.x - 0.5), 3.8 * uv.y - 1.0);
  vec3 surface = color;

  // A gold sash all the way round, and dots on the back, so that any turn shows.
  paint(surface, line(p.y - 0.88, 0.09), GOLD);
  if (abs(p.x) > 0.3 * PI) paint(surface, disc(vec2(mod(p.x, 0.2 * PI) - 0.1 * PI, p.y - 0.2), 0.08), cream);

  // The belly, with a flower of five petals.
  vec2 belly = p - vec2(0.0, 0.14);
  paint(surface, disc(belly, 0.6), GOLD);
  paint(surface, disc(belly, 0.55), cream);
  paint(surface, disc(belly, 0.2 + 0.16 * abs(cos(2.5 * atan(belly.x, belly.y + 1e-6)))), color);
  paint(surface, disc(belly, 0.09), GOLD);

  // The face is the same left and right, so only one half is drawn.
  vec2 face = vec2(abs(p.x), p.y - 1.78);
  paint(surface, disc(face * vec2(0.85, 1.0), 0.68), cream);
  paint(surface, disc(face - vec2(0.48, -0.17), 0.13), BLUSH);
  paint(surface, disc(face - vec2(0.29, 0.14), 0.115), INK);
  paint(surface, disc(face - vec2(0.26, 0.18), 0.035), vec3(0.9));
  paint(surface, max(line(disc(face - vec2(0.0, -0.08), 0.26), 0.06), face.y + 0.19), INK);
  paintMap = vec4(surface, 1.0);
}
