// Voxel cone tracing (Crassin et al. 2011): gathers bounced light with a few wide cones in place of
// hundreds of rays. As a cone widens it reads coarser mipmaps, so one sample covers its whole width.
#include "lib/camera.glsl"
#include "lib/math.glsl"
#include "vct/coarse.glsl"
#include "vct/vct.glsl"

uniform sampler3D voxels;
uniform sampler3D voxelChains;

uniform int ring;       // @param 5 [3, 16] Cones in the ring round the central one.
uniform float tilt;     // @param 60 [20, 80 °] How far the ring leans from the normal.
uniform float aperture; // @param 60 [10, 90 °] Narrow cones are sharp but blotchy; wide ones blur.
uniform float offset;   // @param 1.5 [0, 4 voxels] Lifts the apex. At 0 a surface meets its own voxels.
uniform float reach;    // @param 0.4 [0.05, 2 m] What blocks a cone within this distance shows in alpha.

// @param true Neighbours turn their rings apart, and share the results. Off: small lights make blotches.
uniform bool interleave;

out vec4 indirect; // The mean radiance that arrives, weighted by cosine. Alpha is the share blocked nearby.

// What a ray meets as it crosses one voxel of a level: light, times the share of the ray that is stopped.
vec4 sampleVolume(vec3 point, vec3 direction, int level) {
  if (level == 0) return textureLod(voxels, point, 0.0);
  if (!directional) return sampleChain(voxelChains, 0, false, point, level);

  // Read the three chains that face the ray, each by how fast the ray travels along its axis.
  return abs(direction.x) * sampleChain(voxelChains, 0, direction.x < 0.0, point, level) +
         abs(direction.y) * sampleChain(voxelChains, 1, direction.y < 0.0, point, level) +
         abs(direction.z) * sampleChain(voxelChains, 2, direction.z < 0.0, point, level);
}

// Distances here are in voxels. `gathered` is what lies between the surface and the apex.
vec4 traceCone(vec3 apex, vec3 direction, vec4 gathered) {
  float spread = tan(radians(0.5 * aperture));
  float size = float(voxelCount);
  int coarsest = int(log2(size) + 0.5) - 2;
  float blockedNearby = gathered.a;

  for (float travelled = 0.0; gathered.a < 0.999 && travelled < 2.0 * size;) {
    // Filtering spans two voxels, so take the level whose voxels are as large as the cone's radius.
    int level = min(int(log2(max(travelled * spread, 1.0)) + 0.9), coarsest);
    float stride = float(1 << level);
    vec3 point = apex + (travelled + 0.5 * stride) * direction;

    // Fade out as the cone leaves the volume. Stopping short would draw bands on the walls.
    float inside = min(1.0 - (max3(abs(point - 0.5 * size)) - 0.5 * size) / stride, 1.0);
    if (!(inside > 0.0)) break;

    // Gather front to back. Filtering smears one wall over several steps, and those pieces do not hide
    // each other, so opacity adds up until the cone is full.
    vec4 found = inside * sampleVolume(point / size, direction, level);
    gathered += found * min(1.0, (1.0 - gathered.a) / max(found.a, 1e-6));

    travelled += stride;
    if (travelled * voxelSize <= reach) blockedNearby = gathered.a;
  }
  return vec4(gathered.rgb, blockedNearby);
}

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
  float lean = radians(tilt);
  float centralShare = square(sin(0.5 * lean));
  indirect = centralShare * traceCone(apex, n, lid);

  // The ring shares the rest equally.
  for (int cone = 0; cone < ring; cone++) {
    float around = 2.0 * PI * (float(cone) + turn) / float(ring);
    vec3 direction = frame * vec3(sin(lean) * vec2(sin(around), cos(around)), cos(lean));
    indirect += (1.0 - centralShare) / float(ring) * traceCone(apex, direction, lid);
  }
}
