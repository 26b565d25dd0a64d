// Asks a shadow technique about each light in turn, and keeps the answers in a channel each.
#include "lib/camera.glsl"
#include "shadow/receiver.glsl"

uniform sampler2D depth;
uniform sampler2D normal;

in vec2 uv;
out vec4 visibility; // @format r16f @view grey The share of each light that the surface can see.

float visibilityOf(Receiver r);

void main() {
  float surfaceDepth = texelFetch(depth, ivec2(gl_FragCoord.xy), 0).r;
  vec3 n = texelFetch(normal, ivec2(gl_FragCoord.xy), 0).xyz;
  vec4 shares = vec4(1.0);
  for (int light = 0; light < lightCount && surfaceDepth < 1.0; light++) {
    Receiver r = receiverAt(light, worldPosition(uv, surfaceDepth), normalize(n));
    bool hasSet = dot(r.toLight, n) < -1.3 * length(n * r.span);
    shares[light] = hasSet ? 0.0 : saturate(visibilityOf(r));
  }
  visibility = shares;
}
