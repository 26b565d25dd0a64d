// The material that a pixel of the G-buffer shows.
#include "brdf/features.glsl"
#include "brdf/material.glsl"
#include "lib/math.glsl"

uniform sampler2D albedo;
uniform sampler2D finish;
#if HAS_LAYERS
uniform sampler2D layers;
uniform sampler2D coat;
#endif

Material materialAt(ivec2 pixel) {
  vec4 base = texelFetch(finish, pixel, 0), more = vec4(0.0), top = vec4(0.0);
#if HAS_LAYERS
  more = texelFetch(layers, pixel, 0);
  top = texelFetch(coat, pixel, 0);
#endif
  bool isLambert = base.r + base.b + more.r + more.b + top.r == 0.0;
  return Material(texelFetch(albedo, pixel, 0).rgb, isLambert, base.r, base.g, base.b, more.g, more.r, top.b,
                  top.a / (2.0 * PI), more.b, more.a, top.r, top.g);
}

// The grain, the direction across it, and the normal.
mat3 shadingFrame(Material m, vec3 n) {
  float c = cos(2.0 * PI * m.grainTurn), s = sin(2.0 * PI * m.grainTurn);
  return frameAround(n) * mat3(c, s, 0.0, -s, c, 0.0, 0.0, 0.0, 1.0);
}
