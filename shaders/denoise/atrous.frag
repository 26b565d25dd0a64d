// The à-trous filter (Dammertz et al. 2010; Schied et al. 2017): a 3 x 3 blur, run several times with its
// taps twice as far apart each time. A tap counts only as far as it shows the same surface and light.
#include "denoise/guides.glsl"
#include "lib/math.glsl"

uniform sampler2D rougher; // The result of the round before.
uniform sampler2D guide;
uniform int stride;        // Pixels between taps.

uniform float byNormal; // @param 32 [0, 256] Keeps corners sharp. At 0 light bleeds round them.
uniform float byDepth;  // @param 100 [0, 1000] Keeps outlines sharp. At 0 light bleeds across them.
uniform float byLight;  // @param 0.3 [0, 4] Keeps shadows sharp. At 0 they blur; high values leave noise.

out vec4 smoothed;

// The point that a pixel shows, in the camera's space and in units of the far plane's distance.
vec3 pointAt(ivec2 pixel, float distance) {
  vec2 slope = (2.0 * (vec2(pixel) + 0.5) / resolution - 1.0) / vec2(projection[0].x, projection[1].y);
  return distance * vec3(slope, -1.0);
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 centre = texelFetch(rougher, pixel, 0);
  vec4 here = texelFetch(guide, pixel, 0);
  vec3 point = pointAt(pixel, here.w), n = mat3(view) * here.xyz;

  vec3 sum = centre.rgb;
  float total = 1.0, variance = square(centre.a);
  for (int tap = 0; tap < 9; tap++) {
    ivec2 offset = ivec2(tap % 3, tap / 3) - 1;
    ivec2 at = pixel + stride * offset;
    if (tap == 4 || at != clamp(at, ivec2(0), ivec2(resolution) - 1)) continue;
    vec4 other = texelFetch(rougher, at, 0), there = texelFetch(guide, at, 0);

    // How far it turns away, lies off our plane, and differs by more than noise would explain.
    float unlike = byNormal * max(1.0 - dot(here.xyz, there.xyz), 0.0);
    unlike += byDepth * abs(dot(n, pointAt(at, there.w) - point)) / here.w;
    unlike += byLight * abs(luminance(other.rgb - centre.rgb)) / (0.5 * (centre.a + other.a) + 1e-6);

    float weight = exp2(-float(abs(offset.x) + abs(offset.y))) * exp(-unlike);
    sum += weight * other.rgb;
    variance += square(weight * other.a);
    total += weight;
  }
  smoothed = vec4(sum, sqrt(variance)) / total;
}
