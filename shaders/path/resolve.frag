// Hands the mean on to the passes that both renderers share. They filter it, which 32-bit floats forbid.
#include "lib/color.glsl"

uniform sampler2D accumulated;

out vec4 radiance; // Linear light after accumulation.

void main() {
  radiance = vec4(finiteLight(texelFetch(accumulated, ivec2(gl_FragCoord.xy), 0).rgb), 1.0);
}
