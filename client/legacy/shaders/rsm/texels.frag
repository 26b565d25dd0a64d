// Reflective shadow map (Dachsbacher and Stamminger 2005): all that a light lights is in its shadow map. With
// a position, a normal and the flux that it reflects, each texel becomes a small light of its own.
#include "lib/material.glsl"
#include "shadow/views.glsl"

uniform int shadowTile;

in vec3 fromLight;
in vec3 worldNormal;
in vec2 surfaceUv;
in vec3 tint;
in vec3 inView;

layout(location = 0) out vec4 rsmFlux;     // @baked What a texel reflects, in mW.
layout(location = 1) out vec4 rsmPosition; // @baked @view signed From the first light, in metres.
layout(location = 2) out vec4 rsmNormal;   // @baked @view signed Alpha is the texel's area, in 0.001 m².

void main() {
  int light = shadowTile / 6;
  vec3 position = lightCentres[0] + metre * fromLight;
  vec3 n = normalize(worldNormal);
  if (dot(n, lightCentres[light] - position) < 0.0) n = -n;

  // The faces of a cube overlap, and what two of them see must count only once.
  float area = min(1000.0 * length(cross(dFdx(fromLight), dFdy(fromLight))), 100.0);
  if (shadowTiles.x > 1 && OVERLAP * max(abs(inView.x), abs(inView.y)) > inView.z) area = 0.0;

  vec3 albedo = tint * texture(albedoMap, surfaceUv).rgb;
  rsmFlux = vec4(min(albedo * lightIrradiance(light, position, n) * area, 60000.0), 1.0);
  rsmPosition = vec4(fromLight, 1.0);
  rsmNormal = vec4(n, area);
}
