// What a matte surface gets from the environment, for each way that it can face.
#include "environment/environment.glsl"

in vec2 uv;
out vec4 skyLight; // @size 64x32 @repeats @baked The environment's mean radiance, weighted by cosine.

void main() {
  vec3 n = directionAt(uv);
  int level = levelOfWidth(environment, 64); // Coarse, since the cosine blurs it all in any case.
  ivec2 size = textureSize(environment, level);
  vec4 sum = vec4(0.0);
  for (int texel = 0; texel < size.x * size.y; texel++) {
    ivec2 at = ivec2(texel % size.x, texel / size.x);
    vec3 direction = directionAt((vec2(at) + 0.5) / vec2(size));

    // Texels near the poles cover less of the sphere.
    float weight = max(dot(n, direction), 0.0) * length(direction.xz);
    sum += weight * vec4(texelFetch(environment, at, level).rgb, 1.0);
  }
  skyLight = sum / sum.a;
}
