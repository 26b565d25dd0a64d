// The first half of the split sum (Karis 2013): the environment, blurred by the mirrors' lobe at six
// roughnesses, one above another. Each takes the viewer to look along the normal, so no highlight stretches.
#include "brdf/distribution.glsl"
#include "environment/environment.glsl"

uniform int samples; // @param 96 [1, 2048] For each texel. With few, a bright light shows as many spots.
uniform float blur;  // @param 1 [-10, 3 levels] Each sample reads a mipmap as wide as its share. Less: spots.

in vec2 uv;
out vec4 prefiltered; // @size 256x768 @repeats @baked The environment at roughness 1/6, 2/6 and so on.

void main() {
  vec2 alpha = vec2(square(ceil(6.0 * uv.y) / 6.0));
  mat3 frame = frameAround(directionAt(vec2(uv.x, fract(6.0 * uv.y))));
  vec3 v = vec3(0.0, 0.0, 1.0);
  float texelAngle = square(PI / float(textureSize(environment, 0).y));

  vec4 sum = vec4(0.0);
  for (int index = 0; index < samples; index++) {
    vec3 h = visibleFacet(v, alpha, latticePoint(index, samples)), l = reflect(-v, h);
    if (l.z <= 0.0) continue;

    // Křivánek and Colbert 2008: a rare direction stands for a wide patch, so it reads a coarse level.
    float density = reflectedDensity(v, h, alpha);
    float level = clamp(blur - 0.5 * log2(float(samples) * density * texelAngle), 0.0, 6.0);
    vec3 light = readMap(environment, placeOf(frame * l), level);
    sum += facetLobe(v, l, alpha, alpha) * l.z / density * vec4(light, 1.0);
  }
  prefiltered = sum / max(sum.a, 1e-9);
}
