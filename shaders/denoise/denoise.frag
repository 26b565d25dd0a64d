// Puts the surfaces' colours and their own light back on the filtered illumination.
#include "denoise/guides.glsl"

uniform sampler2D smoothed;
uniform sampler2D accumulated;
uniform sampler2D meanAlbedo;
uniform sampler2D meanEmission;
uniform sampler2D albedo;
uniform sampler2D emission;

uniform float until; // @param 512 [1, 4096 samples] By this count the filter has faded out.

out vec4 radiance; // Linear light after accumulation and denoising.

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 raw = texelFetch(accumulated, pixel, 0);

  // One sample lies anywhere in its pixel, and would make edges fizz. The middle of the pixel holds still.
  bool isSingle = raw.a <= 1.0 && texelFetch(albedo, pixel, 0).a > 0.0;
  vec3 color = (isSingle ? texelFetch(albedo, pixel, 0) : texelFetch(meanAlbedo, pixel, 0)).rgb;
  vec3 glow = (isSingle ? texelFetch(emission, pixel, 0) : texelFetch(meanEmission, pixel, 0)).rgb;

  vec3 filtered = glow + safeAlbedo(color) * texelFetch(smoothed, pixel, 0).rgb;
  radiance = vec4(finiteLight(mix(filtered, raw.rgb, min(raw.a / until, 1.0))), 1.0);
}
