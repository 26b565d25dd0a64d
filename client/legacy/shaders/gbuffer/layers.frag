// The rest of Disney's parameters. A weak laptop writes only four buffers at once, so meshes are drawn again.
#include "brdf/microfacet.glsl"
#include "brdf/tangents.glsl"

uniform sampler2D depth;
uniform sampler2D normal;
uniform sampler2D sheenMap;
uniform vec4 ownLayers;
uniform vec4 ownCoat; // The last is how far the grain is turned from the direction of u, in whole turns.

in vec3 fromCamera;
in vec2 surfaceUv;

// @format rgba8 @view display Subsurface, specularTint, sheen, sheenTint.
layout(location = 0) out vec4 layers;
// @view display Clearcoat, its gloss, anisotropic, and the grain's angle.
layout(location = 1) out vec4 coat;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec3 n = normalize(texelFetch(normal, pixel, 0).xyz);
  mat2x3 steps = mat2x3(dFdx(fromCamera), dFdy(fromCamera));
  mat3 tangents = tangentFrame(n, steps, mat2(dFdx(surfaceUv), dFdy(surfaceUv)));
  vec3 grain = tangents * fromPolar(0.0, ownCoat.w) * frameAround(n);

  layers = ownLayers * vec4(1.0, 1.0, texture(sheenMap, surfaceUv).r, 1.0);
  coat = vec4(ownCoat.xyz, atan(grain.y, grain.x));
  if (gl_FragCoord.z > texelFetch(depth, pixel, 0).r + 2e-7) discard;
}
