// Adds what light_volume.frag has gathered.
#include "pipeline/lighting/half_float.glsl"

uniform sampler2D lit;
uniform sampler2D unshadowedLight;

out vec4 litWithAll; // @replaces lit The same, with every light.

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 L = texelFetch(lit, pixel, 0) + texelFetch(unshadowedLight, pixel, 0);
  litWithAll = vec4(clampToHalfFloat(L.rgb), 1.0);
}
