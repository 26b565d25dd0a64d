// The one place where a surface is evaluated. The G-buffer, forward passes,
// voxels and the path tracer all call it, so they all see the same materials.
#include "engine/features.glsl"
#include "engine/surface_data.glsl"

const int MAP_BASE_COLOR = 0;
const int MAP_NORMAL = 1;
const int MAP_METALLIC = 2;
const int MAP_ROUGHNESS = 3;
const int MAP_OCCLUSION = 4;
const int MAP_EMISSION = 5;
const int MAP_SHEEN = 6;
const int MAP_ALPHA = 7;

// What a missing normal map gives. Any other missing map is white.
const vec4 FLAT_NORMAL_TEXEL = vec4(0.5, 0.5, 1.0, 1.0);

// The rasteriser's is in engine/material_maps.glsl. The path tracer has its
// own, which reads an atlas.
vec4 sampleMap(int map, vec2 uv);

// Maps repeat, unless `wrap` says otherwise: 1 clamps an axis, and 2 mirrors
// it. `inset` keeps a filter from reaching round the edge.
vec2 wrapUv(vec2 uv, vec2 wrap, vec2 inset) {
  vec2 folded = mix(uv, 1.0 - abs(mod(uv, 2.0) - 1.0), equal(wrap, vec2(2.0)));
  return mix(clamp(folded, inset, 1.0 - inset), uv, equal(wrap, vec2(0.0)));
}

// glTF packs metallic into blue and roughness into green. Others use red.
vec4 unpackMap(int map, vec4 texel, bool isPacked) {
  if (map == MAP_METALLIC && isPacked) return texel.bbbb;
  return map == MAP_ROUGHNESS && isPacked ? texel.gggg : texel;
}

// `s` arrives with the material's own values. Each map multiplies one of them.
void evaluateSurface(inout SurfaceData s) {
  vec4 color = sampleMap(MAP_BASE_COLOR, s.uv);
  s.baseColor *= color.rgb;
#if !LAMBERT_ONLY
  s.alpha *= color.a * sampleMap(MAP_ALPHA, s.uv).r;
  s.metallic *= sampleMap(MAP_METALLIC, s.uv).r;
  s.roughness *= sampleMap(MAP_ROUGHNESS, s.uv).r;
  s.occlusion *= sampleMap(MAP_OCCLUSION, s.uv).r;
  s.emission *= sampleMap(MAP_EMISSION, s.uv).rgb;
  s.sheen *= sampleMap(MAP_SHEEN, s.uv).r;
  s.mapNormalTS = 2.0 * sampleMap(MAP_NORMAL, s.uv).xyz - 1.0;
#endif
}
