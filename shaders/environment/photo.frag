// A photograph of all directions, in linear light (Debevec 1998).
#include "environment/directions.glsl"
#include "lib/color.glsl"

uniform sampler2D photograph;

uniform float gain; // @param 1 [0, 8] Scales its light.

in vec2 uv;
out vec4 environment; // @size 1024x512 @mipmaps @repeats @baked The radiance from each direction.

void main() {
  environment = vec4(finiteLight(gain * readMap(photograph, uv, 0.0)), 1.0);
}
