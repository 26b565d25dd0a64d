// Reflection probe: the room's direct light, baked. What moves is not in it, so no ball shows another.
#include "lib/color.glsl"
#include "reflection/forward.glsl"

uniform vec4 reflectionProbe;

out vec4 probeCube; // @size 384x256 @baked Six views from the probe. Alpha is the albedo of what is seen.

void main() {
  vec3 albedo = tint * texture(albedoMap, surfaceUv).rgb;
  probeCube = vec4(directLight(reflectionProbe.xyz, albedo), luminance(albedo));
}
