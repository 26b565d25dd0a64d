// Screen-space ambient occlusion (Mittring 2007): scatters points round the surface, and counts those that
// the depth buffer says are inside something.
#include "screen_space/surfaces.glsl"

uniform int shape;       // @menu hemisphere {hemisphere, sphere} A sphere wastes half of its samples.
uniform int samples;     // @param 12 [1, 64] For each pixel. The blur makes nine times as many of them.
uniform float radius;    // @param 0.6 [0.02, 2 m] What lies further away does not occlude.
uniform float thickness; // @param 1 [0.1, 20 radii] How deep things are taken to be. Much gives dark halos.

out float occlusion; // @format r16f @view grey The share of ambient light that reaches the surface.

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  occlusion = 1.0;
  if (texelFetch(depth, pixel, 0).r == 1.0) return;

  // The lift keeps the steps between pixels of a flat surface from counting.
  vec3 n = normalize(texelFetch(normal, pixel, 0).xyz), position = positionAt(pixel);
  position += pixelWidth(position) * n;
  mat3 frame = frameAround(n);

  float blocked = 0.0, reach = radius * metre;
  for (int index = 0; index < samples; index++) {
    // A direction, and any length up to the radius: so what is near blocks more.
    vec3 random = interleaved(index, samples, pixel, frameShift());
    float z = 1.0 - 2.0 * random.x;
    vec3 way = shape == 0 ? frame * toCosineLobe(random.xy) : vec3(toDisc(vec2(1.0 - z * z, random.y)), z);

    // Far behind what shows, or off the screen, take the world to be our own flat surface.
    vec3 point = toScreen(position + random.z * reach * way);
    float behind = depthBehind(point);
    float doubt = isOnScreen(point) ? smoothstep(0.5, 1.0, behind / (thickness * reach)) : 1.0;
    blocked += mix(float(behind > 0.0), shape == 0 ? 0.0 : float(dot(way, n) < 0.0), doubt);
  }

  // Half of a sphere lies inside even a flat floor.
  occlusion = saturate((shape == 0 ? 1.0 : 2.0) * (1.0 - blocked / float(samples)));
}
