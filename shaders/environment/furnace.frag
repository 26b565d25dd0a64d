// The white furnace: the same light from everywhere. Whatever absorbs none of it must vanish.
uniform float radiance; // @param 1 [0, 4 W/sr/m²] From every direction.

out vec4 environment; // @size 512x256 @mipmaps @repeats @baked The radiance from each direction.

void main() {
  environment = vec4(vec3(radiance), 1.0);
}
