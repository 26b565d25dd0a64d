// The whole surface that a pixel of the G-buffer shows, with its material.
// Where all is Lambert there is no buffer `finish`, unless reflections are on.
#include "engine/features.glsl"
#include "engine/gbuffer.glsl"
#include "engine/surface_data.glsl"
#include "lib/math.glsl"

uniform sampler2D albedo;
uniform sampler2D finish; // Metallic, roughness, specular and occlusion.
#if HAS_LAYERS
uniform sampler2D layers;
uniform sampler2D coat;
#endif

// Its normal has the normal map in it. Its emission is left in `emission`.
SurfaceData gbufferSurface(ivec2 pixel) {
  SurfaceData s = lambertSurface(texelFetch(albedo, pixel, 0).rgb);
  s.position = gbufferPositionWS(pixel);
  s.normal = normalize(gbufferNormalWS(pixel) + 1e-9);

  vec4 pbr = texelFetch(finish, pixel, 0);
  s.metallic = pbr.r;
  s.roughness = pbr.g;
  s.specular = pbr.b;
  s.occlusion = pbr.a;
#if HAS_LAYERS
  vec4 layerTexel = texelFetch(layers, pixel, 0);
  s.subsurface = layerTexel.r;
  s.specularTint = layerTexel.g;
  s.sheen = layerTexel.b;
  s.sheenTint = layerTexel.a;

  vec4 coatTexel = texelFetch(coat, pixel, 0);
  s.clearcoat = coatTexel.r;
  s.clearcoatGloss = coatTexel.g;
  s.anisotropic = coatTexel.b;
  s.anisotropyRotation = coatTexel.a / (2.0 * PI);
#endif
  s.isLambert =
      s.metallic + s.specular + s.subsurface + s.sheen + s.clearcoat == 0.0;
  return s;
}

// Tangent, bitangent and normal of such a surface, as columns.
mat3 gbufferTangentFrame(SurfaceData s) {
  float cosAngle = cos(2.0 * PI * s.anisotropyRotation);
  float sinAngle = sin(2.0 * PI * s.anisotropyRotation);
  mat2 rotation = mat2(cosAngle, sinAngle, -sinAngle, cosAngle);
  return frameAround(s.normal) * mat3(rotation);
}

// The direction to the camera in that frame, kept just above the horizon.
vec3 viewDirectionTS(SurfaceData s, mat3 tangentFrame) {
  vec3 v = normalize(cameraPosition - s.position) * tangentFrame;
  return normalize(vec3(v.xy, max(v.z, 0.01)));
}
