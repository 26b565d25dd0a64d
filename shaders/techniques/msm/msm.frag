// Moment shadow mapping (Peters and Klein 2015). Two moments can tell two
// depths apart: a blocker and the receiver. Four can tell three, so light no
// longer leaks where one blocker shades another.
//
// b = (b1, b2, b3, b4) are the means of z, z², z³ and z⁴ over the filter, and
// zf is the receiver's depth. Of all distributions of depths with the moments
// b, the one that shadows zf least has just three depths: zf, z2 and z3.
#include "engine/gbuffer.glsl"
#include "pipeline/shadows/light_disc.glsl"
#include "pipeline/shadows/linear_depth.glsl"

uniform sampler2D fourMoments;

// @param -5.5 [-12, -1] As a power of ten. With too little, rounding makes
// speckles; with much, light leaks.
uniform float momentBias;
// @param 1.5 [0, 8 texels] Moves the point off its surface. At 0, slopes
// darken.
uniform float lift;

// @format r16f @view grey The fraction of each light that the surface can see.
out vec4 visibility;

// Bilinear filtering, which not every GPU can do for 32-bit floats.
vec4 sampleMoments(vec2 atlasUv) {
  vec2 size = vec2(textureSize(fourMoments, 0));
  vec2 point = clamp(atlasUv * size - 0.5, vec2(0.0), size - 1.001);
  ivec2 low = ivec2(point);
  vec2 blend = fract(point);
  vec4 below = mix(texelFetch(fourMoments, low, 0),
                   texelFetch(fourMoments, low + ivec2(1, 0), 0), blend.x);
  vec4 above = mix(texelFetch(fourMoments, low + ivec2(0, 1), 0),
                   texelFetch(fourMoments, low + ivec2(1, 1), 0), blend.x);
  return mix(below, above, blend.y);
}

// Solves for c, by elimination:
//
//   | 1   b1  b2 |  | c1 |     | 1   |
//   | b1  b2  b3 |  | c2 |  =  | zf  |
//   | b2  b3  b4 |  | c3 |     | zf² |
vec3 solveHankel(vec4 b, float zf) {
  float variance = b.y - b.x * b.x;
  float skew = (b.z - b.x * b.y) / variance;
  float c3 = (zf * zf - b.y - skew * (zf - b.x)) /
             (b.w - b.y * b.y - skew * skew * variance);
  float c2 = (zf - b.x) / variance - skew * c3;
  float c1 = 1.0 - c2 * b.x - c3 * b.y;
  return vec3(c1, c2, c3);
}

// The weight of the depth z, in a distribution whose other two are p and q:
//
//   w(z)  =  (p q - b1 (p + q) + b2) / ((z - p) (z - q))
float weightOf(vec4 b, float z, float p, float q) {
  return (p * q - b.x * (p + q) + b.y) / ((z - p) * (z - q));
}

// Hamburger 4MSM: the total weight of the depths that are not in front of zf.
float hamburger4msm(vec4 b, float zf) {
  // z2 ≤ z3 are the roots of c3 z² + c2 z + c1.
  vec3 c = solveHankel(b, zf);
  float middle = -0.5 * c.y / c.z;
  float halfGap = sqrt(max(middle * middle - c.x / c.z, 0.0));
  float z2 = middle - halfGap;
  float z3 = middle + halfGap;

  if (zf > z3) return weightOf(b, zf, z2, z3);
  if (zf > z2) return 1.0 - weightOf(b, z2, zf, z3);
  return 1.0;
}

float momentShadow(Light light, vec3 positionWS, vec3 n) {
  // A normal offset keeps the surface from shadowing itself.
  ShadowView view = shadowViewAt(light, positionWS);
  float z = toLightSpace(view, positionWS).z;
  positionWS += lift * shadowTexelWidth(view, fourMoments, z) * n;

  // Find the point in the map. Its depths run from -1 to 1.
  view = shadowViewAt(light, positionWS);
  vec3 positionLS = toLightSpace(view, positionWS);
  float zf = 2.0 * normalisedDepth(view, positionLS.z) - 1.0;
  vec4 b = sampleMoments(shadowCoordOf(view, positionLS).xy);

  // Rounding can give moments that no distribution has. The moment bias α
  // pulls them toward those of a wide one.
  float alpha = pow(10.0, momentBias);
  b = mix(b, vec4(0.0, 0.375, 0.0, 0.375), alpha);

  float V = hamburger4msm(b, zf);
  return V >= 0.0 ? saturate(V) : 0.0; // NaN fails the test too.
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
    V[i] = facesAway ? 0.0 : momentShadow(light, positionWS, n);
  }
  visibility = V;
}
