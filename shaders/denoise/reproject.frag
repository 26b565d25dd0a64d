// Reprojection (Nehab et al. 2007): when something moves, accumulation starts anew. This keeps the old
// samples instead, wherever the same surface was in the last frame.
#include "denoise/guides.glsl"

uniform sampler2D accumulated;
uniform sampler2D meanAlbedo;
uniform sampler2D meanEmission;
uniform sampler2D velocity;
uniform sampler2D illuminationBefore; // @previous illumination
uniform sampler2D inheritedBefore;    // @previous inherited
uniform sampler2D guideBefore;        // @previous guide

uniform int sampleIndex;
uniform float memory; // @param 12 [0, 64 samples] The most that the past counts for. Much makes shadows lag.

in vec2 uv;
out vec4 illumination; // The old samples and the new together. Alpha is their number.
out vec4 inherited;    // The old samples alone, as they were when the scene last changed.
out vec4 guide;        // @view signed The normal, and in alpha the share of the way to the far plane.

// Blends the four pixels round where this surface was, but only those that showed it.
vec4 reprojected(ivec2 pixel) {
  vec2 place = (uv - texelFetch(velocity, pixel, 0).xy) * resolution - 0.5;
  vec4 sum = vec4(0.0);
  float total = 0.0;
  for (int tap = 0; tap < 4; tap++) {
    ivec2 at = ivec2(floor(place)) + ivec2(tap & 1, tap >> 1);
    if (at != clamp(at, ivec2(0), ivec2(resolution) - 1)) continue;
    vec4 old = texelFetch(guideBefore, at, 0);
    if (dot(old.xyz, guide.xyz) < 0.85 || abs(old.w - guide.w) > 0.05 * guide.w) continue;
    vec2 nearness = 1.0 - abs(vec2(at) - place);
    sum += nearness.x * nearness.y * texelFetch(illuminationBefore, at, 0);
    total += nearness.x * nearness.y;
  }
  return total > 0.05 ? vec4(sum.rgb / total, min(sum.a / total, memory)) : vec4(0.0);
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  guide = guideAt(pixel) / vec4(1.0, 1.0, 1.0, clipPlanes.y);
  inherited = sampleIndex == 0 ? reprojected(pixel) : texelFetch(inheritedBefore, pixel, 0);

  // Take out what was seen directly, and the surface's colour.
  vec4 fresh = texelFetch(accumulated, pixel, 0);
  vec3 reflected = finiteLight(fresh.rgb - texelFetch(meanEmission, pixel, 0).rgb);
  fresh.rgb = reflected / safeAlbedo(texelFetch(meanAlbedo, pixel, 0).rgb);

  float count = max(inherited.a + fresh.a, 1.0);
  illumination = vec4(finiteLight(mix(inherited.rgb, fresh.rgb, fresh.a / count)), min(count, 60000.0));
}
