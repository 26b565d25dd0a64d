// A pass of your own. Its samplers name the buffers that it reads, and each out names a new one.
uniform sampler2D radiance;

uniform vec3 tint;    // @color (1, 0.8, 0.6) What the picture is multiplied by.
uniform float amount; // @param 1 [0, 1] 0 leaves the picture alone.

in vec2 uv;
out vec4 result; // @replaces radiance

void main() {
  vec3 color = texture(radiance, uv).rgb;
  result = vec4(mix(color, color * tint, amount), 1.0);
}
