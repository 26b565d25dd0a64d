// Screen-space directional occlusion (Ritschel, Grosch and Seidel 2009). Where ambient occlusion only counts,
// this asks what lies in each direction: if it is open, the sky there; if blocked, the blocker's own light.
#include "environment/environment.glsl"
#include "screen_space/surfaces.glsl"

uniform sampler2D directLight;

uniform int samples;     // @param 24 [1, 64] Directions for each pixel.
uniform int steps;       // @param 6 [1, 32] Points tried along each. With 1, thin blockers are missed.
uniform float radius;    // @param 1.2 [0.05, 4 m] Nothing further away blocks or bounces.
uniform float thickness; // @param 0.4 [0.02, 4 m] How deep things are taken to be. Much gives halos.

out vec4 indirect; // The mean radiance that arrives, weighted by cosine. Alpha is the share blocked nearby.

void main() {
  ivec2 pixel = finePixel(ivec2(gl_FragCoord.xy), resolution);
  indirect = vec4(0.0);
  if (texelFetch(depth, pixel, 0).r == 1.0) return;

  vec3 n = normalize(texelFetch(normal, pixel, 0).xyz), position = positionAt(pixel);
  position += pixelWidth(position) * n;
  mat3 frame = frameAround(n);
  for (int index = 0; index < samples; index++) {
    vec3 random = interleaved(index, samples, ivec2(gl_FragCoord.xy), frameShift());
    vec3 way = frame * toCosineLobe(random.xy);

    // The sky, blurred over about as much as one sample stands for.
    vec4 found = vec4(hasEnvironment() ? lookAlong(environment, way, 4.0) : vec3(0.0), 0.0);
    for (int stride = 0; stride < steps; stride++) {
      float wayOut = radius * metre * square((float(stride) + random.z) / float(steps));
      vec3 point = toScreen(position + wayOut * way);
      float behind = depthBehind(point);
      if (behind <= 0.0 || behind > thickness * metre) continue;

      // A blocker gives the light that it shows the camera, if that side of it faces us too.
      bool isFacing = dot(texelFetch(normal, ivec2(point.xy), 0).xyz, way) < 0.0;
      found = vec4(isFacing ? texelFetch(directLight, ivec2(point.xy), 0).rgb : vec3(0.0), 1.0);
      break;
    }
    indirect += found / float(samples);
  }
}
