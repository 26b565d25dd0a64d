// Bakes a material's five maps. The material says what one texel is like; this is run once for each map.
struct Texel {
  vec3 albedo;
  float height;    // In widths of the map. Its slopes make the normal map.
  float metallic;
  float roughness;
  float occlusion; // 1 in the open, and less in a crease.
};

Texel texelAt(vec2 uv);

const int ALBEDO = 0, NORMAL = 1, METALLIC = 2, ROUGHNESS = 3, OCCLUSION = 4;
uniform int mapIndex; // The one being drawn.

in vec2 uv;
out vec4 map; // @size 512x512 @format rgba8 @repeats @mipmaps @baked One of a material's five maps.

void main() {
  Texel texel = texelAt(uv);
  vec2 slope = vec2(dFdx(texel.height) / dFdx(uv.x), dFdy(texel.height) / dFdy(uv.y));

  map = vec4(texel.albedo, 1.0);
  if (mapIndex == NORMAL) map.rgb = 0.5 + 0.5 * normalize(vec3(-slope, 1.0));
  if (mapIndex == METALLIC) map.rgb = vec3(texel.metallic);
  if (mapIndex == ROUGHNESS) map.rgb = vec3(texel.roughness);
  if (mapIndex == OCCLUSION) map.rgb = vec3(texel.occlusion);
}
