// Turns the light's depths into four moments, and blurs them: across in one round, and upward in the next.
#include "shadow/distances.glsl"

uniform sampler2D unblurred; // Depths in the first round, and moments in the second.
uniform ivec2 stride;

uniform float radius; // @param 3 [0.5, 16 texels] Of the blur, which is the same everywhere.

out vec4 fourMoments; // @format rgba32f @view signed @baked Means of z, z², z³ and z⁴, for z from -1 to 1.

vec4 momentsAt(ivec2 texel) {
  vec4 stored = texelFetch(unblurred, clamp(texel, ivec2(0), textureSize(unblurred, 0) - 1), 0);
  if (stride.x == 0) return stored;
  float z = 2.0 * evenDepth(stored.r) - 1.0;
  return vec4(z, z * z, z * z * z, z * z * z * z);
}

void main() {
  vec4 sum = vec4(0.0);
  float total = 0.0;
  for (int tap = -int(radius); tap <= int(radius); tap++) {
    float weight = exp(-2.0 * square(float(tap) / radius));
    sum += weight * momentsAt(ivec2(gl_FragCoord.xy) + tap * stride);
    total += weight;
  }
  fourMoments = sum / total;
}
