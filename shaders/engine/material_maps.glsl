// The maps of the object that is being drawn, each in a sampler of its own.
#include "engine/surface.glsl"
#include "lib/surface.glsl"

uniform sampler2D sheenMap;

// The includer says how a map is filtered, since a vertex has no derivatives.
vec4 filterMap(sampler2D map, vec2 uv);

// A map that the material lacks is bound as white.
vec4 sampleMap(int map, vec2 uv) {
#if !LAMBERT_ONLY
  if (map == MAP_NORMAL) {
    return hasNormalMap ? filterMap(normalMap, uv) : FLAT_NORMAL_TEXEL;
  }
  if (map == MAP_METALLIC) return filterMap(metallicMap, uv);
  if (map == MAP_ROUGHNESS) return filterMap(roughnessMap, uv);
  if (map == MAP_OCCLUSION) return filterMap(occlusionMap, uv);
  if (map == MAP_EMISSION) return filterMap(emissionMap, uv);
  if (map == MAP_SHEEN) return filterMap(sheenMap, uv);
#endif
  return filterMap(albedoMap, uv);
}
