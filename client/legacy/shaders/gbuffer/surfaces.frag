// G-buffer for any material: both sides of each triangle, with all of its maps.
#include "brdf/tangents.glsl"
#include "lib/surface.glsl"

uniform float mipBias; // @param -1 [-3, 3] Below 0, maps are sharper and rely on TAA; above, they blur.
uniform float bumps;   // @param 1 [0, 4] Scales the slopes of normal maps. 1 is as the path tracer has them.

in vec3 fromCamera;
in vec3 worldNormal;
in vec2 surfaceUv;
in vec3 tint;
flat in vec3 glow;
flat in vec3 ownFinish;

layout(location = 0) out vec4 albedo;   // The share of light that is reflected. Alpha is 1 on a surface.
layout(location = 1) out vec4 normal;   // @view signed The unit normal, in the world.
layout(location = 2) out vec4 emission; // The radiance that the surface gives off by itself.
layout(location = 3) out vec4 finish; // @format rgba8 @view display Metallic, roughness, specular, occlusion.

vec3 read(sampler2D map) {
  return texture(map, surfaceUv, mipBias).rgb;
}

void main() {
  // Each map multiplies the value of its name. Only the front emits.
  albedo = vec4(tint * read(albedoMap), 1.0);
  emission = vec4(gl_FrontFacing ? min(glow * read(emissionMap), 60000.0) : vec3(0.0), 1.0);
  finish = vec4(ownFinish * vec3(read(metallicMap).r, read(roughnessMap).r, 1.0), read(occlusionMap).r);

  // The steps to the next pixels give the flat triangle. Turn the file's normal to that triangle's front.
  mat2x3 steps = mat2x3(dFdx(fromCamera), dFdy(fromCamera));
  mat2 uvSteps = mat2(dFdx(surfaceUv), dFdy(surfaceUv));
  float side = gl_FrontFacing ? 1.0 : -1.0;
  vec3 front = side * cross(normalize(steps[0]), normalize(steps[1]));
  vec3 n = normalize(worldNormal) * (dot(worldNormal, front) < 0.0 ? -1.0 : 1.0);

  // Bend it by the normal map, and turn it to the side that is seen.
  vec3 bent = (2.0 * read(normalMap) - 1.0) * vec3(bumps, bumps, 1.0);
  if (hasNormalMap) n = normalize(tangentFrame(n, steps, uvSteps) * bent);
  normal = vec4(side * n, 1.0);
}
