// Reflective shadow map (Dachsbacher and Stamminger 2005): all that a light
// lights is in its shadow map. With a position, a normal and the flux that it
// reflects, each texel becomes a virtual point light:
//
//   Φ  =  ρ E A
//
// ρ is the albedo, E the irradiance, and A the area that the texel covers.
#include "engine/mesh_fragment.glsl"
#include "engine/shadows.glsl"
#include "lib/scale.glsl"

uniform int shadowLight; // The light whose tile is being drawn,
uniform int shadowFace;  // and its face or cascade.

in vec3 positionLS;

// The units keep these within 16 bits, for a model of any size.
out vec4 rsmFlux;     // @baked What a texel reflects, in mW.
out vec4 rsmPosition; // @baked @view signed From the first light, in metres.
out vec4 rsmNormal;   // @baked @view signed Alpha is its area, in 0.001 m².

void main() {
  SurfaceData s = meshSurface(getLight(0).positionWS);
  Light light = getLight(shadowLight, s.position);
  vec3 n = faceforward(s.normal, s.position - light.positionWS, s.normal);

  vec3 offset = meshOffsetWS / metre;
  float area = min(1000.0 * length(cross(dFdx(offset), dFdy(offset))), 100.0);

  // The faces of a cube overlap. What two of them see must count only once.
  bool isPastEdge = max(abs(positionLS.x), abs(positionLS.y)) > positionLS.z;
  if (hasProjection(shadowLight, SHADOW_CUBE) && isPastEdge) area = 0.0;
  // So do a sun's cascades, of which the last sees all.
  bool isFiner = shadowFace < CASCADES - 1;
  if (hasProjection(shadowLight, SHADOW_CASCADES) && isFiner) area = 0.0;

  vec3 flux = s.baseColor * directIrradiance(light, s.position, n) * area;
  rsmFlux = vec4(min(flux, 60000.0), 1.0);
  rsmPosition = vec4(offset, 1.0);
  rsmNormal = vec4(n, area);
  if (isCutOut(s)) discard;
}
