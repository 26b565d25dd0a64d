// Shadow mapping (Williams 1978): a point is in shadow if the light sees
// something nearer in its direction.
//
//   V  =  1 if d ≤ z + b, and 0 if not
//
// V is the visibility, d the point's depth in light space, z the depth that
// the shadow map holds there, and b the bias. A texel keeps one depth for a
// whole patch of surface, so with no bias half of that patch would shadow
// itself: shadow acne.
#include "engine/gbuffer.glsl"
#include "engine/shadows.glsl"
#include "lib/scale.glsl"
#include "pipeline/shadows/light_disc.glsl"

uniform sampler2D firstDepth;  // The shadow map.
uniform sampler2D secondDepth; // The surface behind the nearest one.
uniform bool hasSecondDepth;   // @written secondDepth

// @param 0.002 [0, 0.2 m] Too little gives acne. Too much detaches shadows.
uniform float bias;
// @param 1.5 [0, 8 texels] More bias where the light grazes, and acne is worst.
uniform float slopeBias;
// @param 0.05 [0, 1 m] How far a midpoint may lie behind the first surface.
uniform float deepest;

// @format r16f @view grey The fraction of each light that the surface can see.
out vec4 visibility;

// A constant bias, and a slope-scaled one. Across a texel of width w, the
// depth of a surface whose normal is at θ to the light changes by
//
//   Δd  =  w tan θ
float depthBias(ShadowView view, vec3 positionWS, vec3 n, float d) {
  vec3 l = normalize(view.eyeWS - positionWS);
  if (view.isOrthographic) l = -view.axesWS[2];
  float cosTheta = clamp(dot(n, l), 0.05, 1.0);
  float tanTheta = sqrt(1.0 - cosTheta * cosTheta) / cosTheta;
  float w = shadowTexelWidth(view, firstDepth, d);
  return bias * metre + slopeBias * w * tanTheta; // metre: in the scene's units
}

// Midpoint shadow maps (Woo 1992): halfway from the first surface z1 to the
// second z2, the map is clear of both, and needs bias only where they meet.
//
//   z  =  (z1 + z2) / 2
float midpointDepth(ShadowView view, vec3 shadowCoord, float z1) {
  float stored = textureLod(secondDepth, shadowCoord.xy, 0.0).r;
  float z2 = linearShadowDepth(view, stored);
  return min(0.5 * (z1 + z2), z1 + deepest * metre);
}

float shadowTest(Light light, vec3 positionWS, vec3 n) {
  // Find the point in the light's view.
  ShadowView view = shadowViewAt(light, positionWS);
  vec3 positionLS = toLightSpace(view, positionWS);
  vec3 shadowCoord = shadowCoordOf(view, positionLS);
  float d = positionLS.z;

  // Look up the nearest surface in that direction.
  float stored = textureLod(firstDepth, shadowCoord.xy, 0.0).r;
  float z = linearShadowDepth(view, stored);
  if (hasSecondDepth) z = midpointDepth(view, shadowCoord, z);

  // Compare.
  float b = depthBias(view, positionWS, n, d);
  return d <= z + b ? 1.0 : 0.0;
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec3 positionWS = gbufferPositionWS(pixel);
  vec3 n = normalize(gbufferNormalWS(pixel));

  // Each light has a channel.
  vec4 V = vec4(1.0);
  for (int i = 0; i < numLights && !isBackground(pixel); i++) {
    Light light = getLight(i, positionWS);
    bool facesAway = isBelowHorizon(light, positionWS, n);
    V[i] = facesAway ? 0.0 : shadowTest(light, positionWS, n);
  }
  visibility = V;
}
