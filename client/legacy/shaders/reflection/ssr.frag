// Screen-space reflections: sends one ray from each pixel, off a facet chosen by the surface's roughness, and
// takes the light of the pixel that it hits. What is not on the screen cannot be found.
#include "brdf/microfacet.glsl"
#include "reflection/gloss.glsl"
#include "reflection/ssr.glsl"
#include "screen_space/on_light.glsl"

uniform sampler2D lit;

uniform float fade; // @param 0.08 [0, 0.5] Fades hits this near the picture's edge. At 0 they are cut off.

layout(location = 0) out vec4 ssrFound; // The light that the ray found, times alpha: how far to trust it.
layout(location = 1) out vec4 ssrRay;   // @view signed Its direction, and in alpha the log2 of its density.
layout(location = 2) out float ssrSteps; // @format r16f @view grey The steps that it took, in hundreds.

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  ssrFound = ssrRay = vec4(0.0);
  ssrSteps = 0.0;
  Gloss g = glossAt(pixel);
  if (g.share == 0.0) return;

  // A ray that a facet sends into the surface goes the mirror's way instead.
  vec3 h = visibleFacet(g.v, g.alpha, pixelShift(pixel).yx * vec2(0.95, 1.0));
  if (reflect(-g.v, h).z <= 0.0) h = vec3(0.0, 0.0, 1.0);
  vec3 direction = g.frame * reflect(-g.v, h);
  ssrRay = vec4(direction, log2(reflectedDensity(g.v, h, g.alpha)));

  March m = march(g.position, g.frame[2], direction, steps);
  ssrSteps = 0.01 * float(m.steps);
  ivec2 hit = ivec2(m.point.xy);
  if (!m.hasHit || dot(texelFetch(normal, hit, 0).xyz, direction) > 0.1) return;

  vec2 margins = 0.5 - abs(m.point.xy / frameSize - 0.5);
  vec3 light = isOnLight(positionAt(hit)) ? vec3(0.0) : texelFetch(lit, hit, 0).rgb;
  ssrFound = g.share * smoothstep(0.0, fade + 1e-6, min(margins.x, margins.y)) * vec4(light, 1.0);
}
