// The specular lobe of the surface at a pixel, as isotropic GGX.
#include "engine/gbuffer_surface.glsl"
#include "pipeline/reflections/roughness_limit.glsl"

struct SpecularLobe {
  float weight; // Falls to 0 where there is nothing to trace.
  vec3 positionWS;
  mat3 frame;   // Tangent, bitangent and normal, as columns.
  vec3 v;       // To the camera, in that frame.
  float alpha;
};

SpecularLobe specularLobeAt(ivec2 pixel) {
  SurfaceData s = gbufferSurface(pixel);

  SpecularLobe lobe;
  lobe.weight = sign(s.metallic + s.specular) * reflectionFade(s.roughness);
  lobe.positionWS = s.position;
  lobe.frame = frameAround(s.normal);
  lobe.v = viewDirectionTS(s, lobe.frame);
  lobe.alpha = max(square(s.roughness), 1e-3);
  return lobe;
}
