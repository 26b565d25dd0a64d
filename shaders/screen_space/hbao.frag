// Horizon-based ambient occlusion (Bavoil, Sainz and Dimitrov 2008): takes the depth buffer for a landscape,
// and walks out in a few directions to find how high the horizon stands in each.
#include "screen_space/surfaces.glsl"

uniform int directions;  // @param 4 [1, 16] For each pixel. The blur makes nine times as many of them.
uniform int steps;       // @param 6 [1, 32] In each direction. With few, thin things are stepped over.
uniform float radius;    // @param 0.6 [0.02, 2 m] What lies further away does not occlude.
uniform float angleBias; // @param 6 [0, 45 °] A lower horizon is ignored. At 0, a mesh's facets show.
uniform bool attenuate;  // @param true Counts what is far for less. Off: dark halos round everything.

out float occlusion; // @format r16f @view grey The share of ambient light that reaches the surface.

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  occlusion = 1.0;
  if (texelFetch(depth, pixel, 0).r == 1.0) return;

  vec3 n = normalize(texelFetch(normal, pixel, 0).xyz), position = positionAt(pixel);
  mat3 frame = frameAround(n);
  float reach = radius * metre;
  for (int direction = 0; direction < directions; direction++) {
    vec3 random = interleaved(direction, directions, pixel, frameShift());
    vec3 way = frame * vec3(toDisc(vec2(1.0, random.x)), 0.0);

    // Weighted by cosine, the sky below an elevation h is sin² h of the whole.
    float hidden = square(sin(radians(angleBias)));
    for (int stride = 0; stride < steps; stride++) {
      vec3 point = toScreen(position + reach * (float(stride) + random.y) / float(steps) * way);
      if (!isOnScreen(point)) break;
      vec3 offset = (positionAt(ivec2(point.xy)) - position) / reach;
      float away = length(offset), below = square(max(dot(offset, n), 0.0) / max(away, 1e-4));
      if (below <= hidden || (attenuate && away > 1.0)) continue;

      // The horizon has risen, and hides another strip of sky.
      occlusion -= (below - hidden) * (attenuate ? 1.0 - away * away : 1.0) / float(directions);
      hidden = below;
    }
  }
}
