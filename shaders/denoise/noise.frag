// Estimates how noisy each pixel still is, from how much its neighbours on the same surface differ.
#include "denoise/guides.glsl"

uniform sampler2D illumination;
uniform sampler2D guide;

uniform float fireflies; // @param 16 [1, 1000] The most that a pixel may outshine its neighbours by.

out vec4 smoothed0; // The illumination, and in alpha the standard deviation of its brightness.

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec3 n = texelFetch(guide, pixel, 0).xyz;
  vec3 moments = vec3(1e-6, 0.0, 0.0);
  for (int tap = 0; tap < 25; tap++) {
    ivec2 at = clamp(pixel + ivec2(tap % 5, tap / 5) - 2, ivec2(0), ivec2(resolution) - 1);
    float brightness = luminance(texelFetch(illumination, at, 0).rgb);
    float isAlike = step(0.7, dot(n, texelFetch(guide, at, 0).xyz));
    moments += isAlike * vec3(1.0, brightness, brightness * brightness);
  }
  float count = moments.x;
  moments /= count;
  float deviation = sqrt(max(moments.z - moments.y * moments.y, 0.0));

  // A rare, very bright path would be smeared into a blot. Dimming it loses a little light.
  vec3 own = texelFetch(illumination, pixel, 0).rgb;
  float others = max(count * moments.y - luminance(own), 0.0) / max(count - 1.0, 1.0);
  float allowed = count < 9.0 ? luminance(own) : fireflies * others;
  smoothed0 = vec4(own * min(allowed / max(luminance(own), 1e-9), 1.0), min(deviation, allowed));
}
