// Specular voxel cone tracing (Crassin et al. 2011): one cone stands for the
// specular lobe, the wider the rougher the surface is:
//
//   tan(θ / 2)  =  width α        α = roughness²
//
// It finds what is off the screen too, but a narrow cone shows the voxels.
#include "engine/gbuffer_surface.glsl"
#include "environment/directions.glsl"
#include "lib/sampling.glsl"
#include "pipeline/reflections/roughness_limit.glsl"
#include "techniques/vct/cone_trace.glsl"

// @param 1.5 [0, 4 voxels] Lifts the apex. At 0 a surface reflects its own
// voxels.
uniform float offset;
// @param 1.5 [0, 4] The cone's radius over its length, for each unit of
// roughness².
uniform float width;

out vec4 reflection; // Reflected radiance, times alpha: the confidence in it.

// The mirror direction of v. A rough lobe leans toward the normal, and the
// cone must clear the surface that it starts from.
vec3 lobeDirectionTS(vec3 v, float alpha, float tanHalfAperture) {
  vec3 l = mix(vec3(-v.xy, v.z), vec3(0.0, 0.0, 1.0), alpha);
  return normalize(vec3(l.xy, max(l.z, tanHalfAperture)));
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  SurfaceData s = gbufferSurface(pixel);
  float fade = reflectionFade(s.roughness);
  reflection = vec4(0.0);
  if (s.isLambert || fade == 0.0) return;

  float alpha = max(square(s.roughness), 1e-3);
  mat3 tangentFrame = frameAround(s.normal);
  vec3 v = viewDirectionTS(s, tangentFrame);

  Cone cone;
  cone.apexGS = toGridSpace(s.position) + offset * s.normal;
  cone.tanHalfAperture = width * alpha;
  cone.direction =
      tangentFrame * lobeDirectionTS(v, alpha, cone.tanHalfAperture);

  // Jitter hides the banding: each pixel starts at another part of a step, and
  // changes level at another distance.
  vec2 random = pixelShift(pixel);
  cone.apexGS += random.y * cone.direction;
  cone.tanHalfAperture *= exp2(random.x - 0.5);

  reflection = fade * traceCone(cone);
}
