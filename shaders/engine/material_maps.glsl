// The maps of the object that is being drawn, each in a sampler of its own.
#include "engine/surface.glsl"
#include "lib/surface.glsl"

uniform sampler2D sheenMap;
uniform sampler2D alphaMap;
uniform vec3 materialMapping; // How u and v wrap, and 1 if its maps are packed.
uniform vec2 materialAlpha;   // Its alpha, and the least that is no hole.

// The includer says how a map is filtered, since a vertex has no derivatives.
vec4 filterMap(sampler2D map, vec2 uv);

vec4 readWrapped(sampler2D map, vec2 uv) {
  if (HAS_WRAP_MODES == 0) return filterMap(map, uv);
  vec2 halfTexel = 0.5 / vec2(textureSize(map, 0));
  return filterMap(map, wrapUv(uv, materialMapping.xy, halfTexel));
}

// A map that the material lacks is bound as white.
vec4 sampleMap(int map, vec2 uv) {
#if LAMBERT_ONLY
  return filterMap(albedoMap, uv);
#else
  bool isPacked = materialMapping.z > 0.0;
  if (map == MAP_NORMAL) {
    return hasNormalMap ? readWrapped(normalMap, uv) : FLAT_NORMAL_TEXEL;
  }
  if (map == MAP_METALLIC) {
    return unpackMap(map, readWrapped(metallicMap, uv), isPacked);
  }
  if (map == MAP_ROUGHNESS) {
    return unpackMap(map, readWrapped(roughnessMap, uv), isPacked);
  }
  if (map == MAP_OCCLUSION) return readWrapped(occlusionMap, uv);
  if (map == MAP_EMISSION) return readWrapped(emissionMap, uv);
  if (map == MAP_SHEEN) return readWrapped(sheenMap, uv);
  if (map == MAP_ALPHA) return readWrapped(alphaMap, uv);
  return readWrapped(albedoMap, uv);
#endif
}
