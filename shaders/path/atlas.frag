// Copies one map into its tile of the atlas, with a border of one texel. See path/maps.glsl.
uniform sampler2D map;
uniform float tileSide; // In texels, with the border.

in vec2 uv;
out vec4 mapAtlas; // @baked Every map of the scene's materials, side by side.

void main() {
  mapAtlas = texture(map, (uv * tileSide - 1.0) / (tileSide - 2.0));
}
