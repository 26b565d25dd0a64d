// Light shafts: single scattering in a thin haze. Each pixel walks its ray through the room, and asks the
// shadow map at each step whether the lamp lights the haze there.
#include "lib/camera.glsl"
#include "lib/frame.glsl"
#include "lib/light.glsl"
#include "lib/noise.glsl"

uniform sampler2D lit;
uniform sampler2D depth;
uniform sampler2DShadow shadowMap;

uniform float density;    // @param 0.3 [0, 2 1/m] The share of light that a metre of haze scatters. 2 is fog.
uniform float anisotropy; // @param 0.2 [-0.8, 0.8] Above 0 light scatters onward; below, back to the lamp.
uniform float extent;     // @param 1 [0.2, 2 m] The haze fills a cube that reaches this far each way.
uniform int steps;        // @param 20 [4, 64] Samples along the ray. Few are grainy.

in vec2 uv;
out vec4 hazy; // @replaces lit The picture, seen through lit haze.

// Henyey and Greenstein 1941: the share of scattered light that leaves at an angle, for each steradian.
float phase(float cosine) {
  float g = anisotropy;
  return (1.0 - g * g) / (4.0 * PI * pow(1.0 + g * g - 2.0 * g * cosine, 1.5));
}

void main() {
  // Find the stretch of the ray that is inside the haze and in front of the surface.
  vec3 ray = cameraRay(uv) + 1e-7;
  vec3 middle = -cameraPosition / ray;
  float from = max(max3(middle - extent / abs(ray)), 0.0);
  float surface = distance(cameraPosition, worldPosition(uv, texture(depth, uv).r));
  float stride = max(min(min3(middle + extent / abs(ray)), surface) - from, 0.0) / float(steps);

  // Start each pixel and each frame a little apart: TAA then turns the bands into a smooth glow.
  float shift = fract(gradientNoise(gl_FragCoord.xy) + 0.618 * float(historyLength % 64));
  float scattered = 1.0 - exp(-density * stride);
  float transmittance = 1.0;
  vec3 glow = vec3(0.0);
  for (int i = 0; i < steps; i++) {
    vec3 position = cameraPosition + (from + (float(i) + shift) * stride) * ray;
    vec3 toLamp = normalize(lightPosition - position);
    float visible = textureGrad(shadowMap, shadowCoordinates(position), vec2(0.0), vec2(0.0));
    glow += transmittance * scattered * phase(dot(ray, toLamp)) * visible * lampIrradiance(position, toLamp);
    transmittance *= 1.0 - scattered;
  }
  hazy = vec4(transmittance * texture(lit, uv).rgb + glow, 1.0);
}
