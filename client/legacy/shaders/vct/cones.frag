// Voxel cone tracing (Crassin et al. 2011): gathers bounced light with a few wide cones in place of
// hundreds of rays. vct/cones.glsl aims the cones, and vct/trace.glsl follows each.
#include "lib/camera.glsl"
#include "lib/scale.glsl"
#include "vct/coarse.glsl"
#include "vct/cones.glsl"
#include "vct/trace.glsl"

uniform float reach; // @param 0.4 [0.05, 2 m] What blocks a cone within this distance shows in alpha.

// @param true Neighbours turn their rings apart, and share the results. Off: small lights make blotches.
uniform bool interleave;

out vec4 indirect; // The mean radiance that arrives, weighted by cosine. Alpha is the share blocked nearby.

void main() {
  ivec2 pixel = finePixel(ivec2(gl_FragCoord.xy), resolution);
  float surfaceDepth = texelFetch(depth, pixel, 0).r;
  indirect = vec4(0.0);
  if (surfaceDepth == 1.0) return;

  vec3 n = normalize(texelFetch(normal, pixel, 0).xyz);
  vec3 surface = toVoxels(worldPosition((vec2(pixel) + 0.5) / frameSize, surfaceDepth));
  vec3 apex = surface + offset * n;
  mat3 frame = frameAround(n);

  // Under a tumbler the apex is lifted right into it, and would see out. So first look for a lid.
  vec4 lid = sampleVolume((surface + 0.5 * offset * n) / float(voxelCount), n, 1);
  lid *= smoothstep(0.1, 0.5, lid.a) / max(lid.a, 1e-6);

  // Interleaved sampling (Keller and Heidrich 2001): each of 3 x 3 pixels turns the ring by its own step.
  ivec2 place = ivec2(gl_FragCoord.xy) % 3;
  float turn = interleave && resolution != frameSize ? float((4 * place.x + 3 * place.y) % 9) / 9.0 : 0.0;

  // The central cone stands for the cap halfway out to the ring, whose cosine-weighted share is sin².
  float lean = radians(tilt), spread = tan(radians(0.5 * aperture));
  float centralShare = square(sin(0.5 * lean));
  vec4 open = vec4(0.0);
  int cone = 0;
  do {
    // The ring shares the rest equally.
    vec3 direction = coneDirection(frame, cone, turn);
    float share = cone == ring ? centralShare : (1.0 - centralShare) / float(ring);

    float blockedNearby;
    vec4 found = traceCone(apex, direction, spread, lid, reach * metre / voxelSize, blockedNearby);
    indirect += share * vec4(found.rgb, blockedNearby);
    open += share * (1.0 - found.a) * vec4(direction, 1.0);
  } while (cone++ < ring);
  indirect.rgb += skyThrough(open);
}
