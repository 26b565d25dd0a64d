// Further bounces: traces cones from a grid of probes, whose light the next frame's voxels reflect.
#include "lib/color.glsl"
#include "vct/probes.glsl"
#include "vct/trace.glsl"

out vec4 probes; // The light at each probe, from each of six sides. See vct/probes.glsl.

void main() {
  // Work out which probe, and which of its faces, this pixel is.
  ivec2 pixel = ivec2(gl_FragCoord.xy), tile = pixel / probeCount.xy;
  vec3 apex = probeCorner + probeSpacing * (vec3(pixel % probeCount.xy, tile.x) + 0.5);
  vec3 n = vec3(equal(ivec3(0, 1, 2), ivec3(tile.y % 3))) * (tile.y < 3 ? 1.0 : -1.0);

  // Four cones toward the corners of the face, each for a quarter of the hemisphere.
  vec3 light = vec3(0.0);
  vec4 open = vec4(0.0);
  int cone = 0;
  do {
    vec3 direction = normalize(1.5 * n + (cone < 2 ? n.yzx : -n.yzx) + (cone % 2 == 0 ? n.zxy : -n.zxy));
    float unused;
    vec4 found = traceCone(apex, direction, 0.6, vec4(0.0), 0.0, unused);
    light += 0.25 * found.rgb;
    open += 0.25 * (1.0 - found.a) * vec4(direction, 1.0);
  } while (++cone < 4);
  probes = vec4(finiteLight(light + skyThrough(open)), 1.0);
}
