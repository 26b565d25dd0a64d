// Gathers one bounce from a reflective shadow map. Nothing checks whether a texel can be seen from here, so
// the bounce casts no shadows.
#include "environment/directions.glsl"
#include "lib/sampling.glsl"
#include "shadow/views.glsl"
#include "vct/coarse.glsl"

uniform sampler2D rsmFlux;
uniform sampler2D rsmPosition;
uniform sampler2D rsmNormal;
uniform sampler2D skyLight;

uniform int samples;  // @param 96 [4, 512] Texels for each pixel. With few, the light is blotchy.
uniform float nearby; // @param 0.3 [0, 0.9] The share of them drawn toward the point, where they matter most.
uniform float radius; // @param 0.2 [0.02, 1] How far those spread, as a share of one view.
uniform float soften; // @param 0.2 [0, 4] Spreads each sample over its patch. At 0, corners get bright spots.

out vec4 indirect; // The mean radiance that arrives, weighted by cosine.

void main() {
  ivec2 pixel = finePixel(ivec2(gl_FragCoord.xy), resolution);
  float surfaceDepth = texelFetch(depth, pixel, 0).r;
  indirect = vec4(0.0);
  if (surfaceDepth == 1.0) return;

  vec3 n = normalize(texelFetch(normal, pixel, 0).xyz);
  vec3 position = worldPosition((vec2(pixel) + 0.5) / frameSize, surfaceDepth);
  vec3 fromLight = (position - lightCentres[0]) / metre;

  // Places in the map are measured in views. Each light sees this point at one.
  vec2 views = vec2(shadowTiles), size = vec2(textureSize(rsmFlux, 0)), centres[4];
  for (int light = 0; light < lightCount; light++) centres[light] = views * shadowPlace(light, position).xy;
  int each = int(nearby * float(samples)) / max(lightCount, 1), even = samples - each * lightCount;

  vec3 irradiance = vec3(0.0);
  for (int index = 0; index < samples; index++) {
    // Some samples cover the whole map. The rest thin out as 1 / r round those places.
    vec2 place = views * interleaved(index, even, ivec2(gl_FragCoord.xy), vec2(0.5)).xy;
    if (index >= even) {
      vec3 random = interleaved((index - even) % each, each, ivec2(gl_FragCoord.xy), vec2(0.5));
      place = centres[(index - even) / each] + radius * random.x * toDisc(vec2(1.0, random.y));
      if (place != clamp(place, vec2(0.0), views)) continue;
    }

    // So a sample stands for more texels where there are fewer of either kind.
    float density = float(even) / (views.x * views.y);
    for (int light = 0; light < lightCount; light++) {
      float away = max(distance(place, centres[light]), 1e-4);
      if (away < radius) density += float(each) / (2.0 * PI * radius * away);
    }
    float texels = square(size.x / views.x) / density;

    // A small Lambertian light: its flux over π, times both cosines, over the distance squared.
    ivec2 texel = ivec2(min(place / views * size, size - 1.0));
    vec4 facing = texelFetch(rsmNormal, texel, 0);
    vec3 offset = texelFetch(rsmPosition, texel, 0).xyz - fromLight;
    float away2 = dot(offset, offset) + 1e-6;
    float cosines = max(dot(n, offset), 0.0) * max(-dot(facing.xyz, offset), 0.0) / away2;
    vec3 flux = 0.001 * texels * texelFetch(rsmFlux, texel, 0).rgb;
    irradiance += flux * cosines / (PI * away2 + soften * 0.001 * texels * facing.w);
  }
  indirect.rgb = min(irradiance / PI, 60000.0) + lookAlong(skyLight, n, 0.0);
}
