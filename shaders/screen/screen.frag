// The screen: fits light of any brightness into the 256 steps that a display has.
#include "lib/color.glsl"
#include "lib/math.glsl"
#include "lib/noise.glsl"

uniform sampler2D blurred;
uniform sampler2D bloom;

uniform float exposure; // @param 0 [-6, 6 stops] Each stop doubles the light.
uniform int curve;      // @menu aces {none, reinhard, aces} none clips; reinhard is flat; aces is like film.
uniform float gamma;    // @param 2.2 [1, 3] What the display expects. 1 sends it linear light: too dark.
uniform bool dither;    // @param true Hides the steps between shades in noise. Off: gradients band.

in vec2 uv;
out vec4 screen; // @format rgba8 @view display What is shown.

// Reinhard et al. 2002, on each channel.
vec3 reinhard(vec3 x) {
  return x / (1.0 + x);
}

// Narkowicz 2016: a rational fit to the ACES film curve.
vec3 aces(vec3 x) {
  // Very bright light spills into the other layers of a film, so that fire has a white core.
  x += 0.06 * max(luminance(x) - 1.0, 0.0);
  return x * (2.51 * x + 0.03) / (x * (2.43 * x + 0.59) + 0.14);
}

void main() {
  // Mix in the bloom, and expose.
  vec4 glow = texture(bloom, uv);
  vec3 color = finiteLight(texture(blurred, uv).rgb * (1.0 - glow.a) + glow.rgb) * exp2(exposure);

  // Bend the range from 0 to infinity into 0 to 1.
  if (curve == 1) color = reinhard(color);
  if (curve == 2) color = aces(color);

  // Encode for the display, which spends more of its steps on the dark shades.
  color = pow(saturate(color), vec3(1.0 / gamma));

  // Add up to half a step of noise before rounding.
  if (dither) color += (gradientNoise(gl_FragCoord.xy) - 0.5) / 255.0;
  screen = vec4(color, 1.0);
}
