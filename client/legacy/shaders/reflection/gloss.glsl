// A pixel's surface, as a reflection technique needs it.
#include "screen_space/surfaces.glsl"

uniform sampler2D finish;

uniform float roughest; // @param 0.7 [0.1, 1] Rougher surfaces get no reflections of their own.

struct Gloss {
  float share; // 0 where there is nothing to trace.
  vec3 position;
  mat3 frame;
  vec3 v;      // To the camera, in that frame.
  vec2 alpha;
};

Gloss glossAt(ivec2 pixel) {
  vec4 material = texelFetch(finish, pixel, 0);
  float smoothEnough = 1.0 - smoothstep(roughest - 0.1, roughest + 0.01, material.g);
  float share = sign(material.r + material.b) * smoothEnough;
  vec3 position = positionAt(pixel);
  mat3 frame = frameAround(normalize(texelFetch(normal, pixel, 0).xyz + 1e-9));
  vec3 v = normalize(cameraPosition - position) * frame;
  vec2 alpha = vec2(max(square(material.g), 1e-3));
  return Gloss(share, position, frame, normalize(vec3(v.xy, max(v.z, 0.01))), alpha);
}
