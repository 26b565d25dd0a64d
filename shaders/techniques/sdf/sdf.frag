// Distance field soft shadows (Quilez 2010). A distance field f(p) says how far
// the nearest surface is, so a ray from p along l can go that far with no risk.
// This is sphere tracing (Hart 1996):
//
//   t  ←  t + f(p + t l)
//
// With f to spare at a distance t, the ray clears an angle of about f / t. The
// narrowest such angle gives the visibility V:
//
//   V  ≈  min over t of  k f / t
//
// k is 1 over the light's angular radius. The code calls this minimum the
// clearance, and smooths it into V. Its steps are a little shorter than f, to
// find the minimum better, and have a least length, so that no ray stalls.
#include "engine/gbuffer.glsl"
#include "lib/sampling.glsl"
#include "pipeline/shadows/light_disc.glsl"
#include "techniques/sdf/grid.glsl"

uniform sampler2D distanceField;
uniform bool hasDistanceField; // @written distanceField

// Spheres and roly-poly toys have exact fields. Each is a round cone, the
// convex hull of two spheres, which are given as a centre and a radius.
const int MAX_SHAPES = 64;
uniform int shapeCount;
uniform vec4 shapeStarts[MAX_SHAPES]; // The larger sphere,
uniform vec4 shapeEnds[MAX_SHAPES];   // and the smaller.

// @param 1 [0.25, 8] Scales k. At 1, k is the light's distance over its radius.
uniform float hardness;
// @param 64 [4, 256] The most on a ray. With few, shadows end before their
// casters.
uniform int steps;
// @param 0.6 [0, 2 cells] Added to baked meshes. At 0, rays slip between the
// cells.
uniform float thickness;

// @format r16f @view grey The fraction of each light that the surface can see.
out vec4 visibility;

struct ShadowRay {
  vec3 originWS;
  vec3 l;      // Toward the light's centre.
  float tMax;  // The distance to that.
  float k;
  float noise; // From 0 to 1. It shifts the first step, which hides bands.
};

// The signed distance f(p) to a round cone: negative inside. For one sphere of
// centre c and radius r,
//
//   f(p)  =  |p - c| - r
float sdRoundCone(vec4 start, vec4 end, vec3 p) {
  float height = distance(start.xyz, end.xyz);
  if (height == 0.0) return distance(p, start.xyz) - start.w;

  // The shape is round, so work in a plane: y along its axis, and x off it.
  float y = dot(p - start.xyz, end.xyz - start.xyz) / height;
  float x = sqrt(max(square(distance(p, start.xyz)) - y * y, 0.0));

  // The cone's wall leans by θ. The nearest point is on it, or past either end.
  float sinTheta = (start.w - end.w) / height;
  float cosTheta = sqrt(1.0 - sinTheta * sinTheta);
  float alongWall = y * cosTheta - x * sinTheta;
  if (alongWall < 0.0) return length(vec2(x, y)) - start.w;
  if (alongWall > height * cosTheta) return length(vec2(x, y - height)) - end.w;
  return y * sinTheta + x * cosTheta - start.w;
}

// The visibility past one round cone.
float traceShape(ShadowRay ray, vec4 start, vec4 end) {
  // Most shapes have a bounding sphere that lies nowhere near the ray.
  vec3 toCentre = 0.5 * (start.xyz + end.xyz) - ray.originWS;
  float bound = 0.5 * distance(start.xyz, end.xyz) + start.w;
  float tCentre = dot(toCentre, ray.l);
  float tEnd = min(tCentre + bound, ray.tMax);
  float miss = distance(toCentre, tCentre * ray.l);
  if (tEnd < 0.0 || miss > bound + tEnd / ray.k) return 1.0;

  // A convex shape cannot shadow itself.
  if (sdRoundCone(start, end, ray.originWS) < 0.003 * start.w) return 1.0;

  // Go on through the inside, where f < 0, to learn how deep the shadow is.
  float clearance = 1.0;
  float t = max(tCentre - bound, 0.0) + (0.02 + 0.1 * ray.noise) * start.w;
  for (int i = 0; i < steps && t < tEnd && clearance > -1.0; i++) {
    float f = sdRoundCone(start, end, ray.originWS + t * ray.l);
    clearance = min(clearance, ray.k * f / t);
    t += max(0.7 * abs(f), 0.12 * start.w);
  }

  // A ray that just touches sees half of the light. But a shape that looks
  // smaller than the light cannot hide it all. It covers the squared ratio of
  // their angular radii, times its own elongation.
  float relativeSize = min(ray.k * start.w / max(tCentre, start.w), 1.0);
  float coverage = min(relativeSize * relativeSize * bound / start.w, 1.0);
  return 1.0 - coverage * (1.0 - smoothstep(-relativeSize, 1.0, clearance));
}

// f(p) for the baked meshes, in cells. GS is the space of their grid, which has
// fieldCount cells to a side. A stored 1 stands for a quarter of that side.
float meshDistance(vec3 pointGS) {
  float stored = sampleSlices(distanceField, pointGS, fieldCount).r;
  return 0.25 * float(fieldCount) * stored - thickness;
}

// The visibility past the baked meshes. A thin mesh has no inside to be deep
// in, so here a ray that touches sees nothing. Lengths are in cells.
float traceMeshes(ShadowRay ray, vec3 n, vec3 lightNormal) {
  vec3 originGS = toGridSpace(ray.originWS) + (thickness + 1.0) * n;
  float halfSide = 0.5 * float(fieldCount);
  float tMax = ray.tMax / fieldCell;
  float NoL = max(dot(n, ray.l), 0.0);
  float cosLight = abs(dot(lightNormal, ray.l));

  float clearance = 1.0;
  float t = 0.5 + ray.noise;
  for (int i = 0; i < steps && clearance > 0.0; i++) {
    vec3 pointGS = originGS + t * ray.l;
    float toCeiling = (tMax - t) * cosLight - 2.0 * thickness - 1.0;
    if (toCeiling < 0.5 || max3(abs(pointGS - halfSide)) > halfSide) break;

    // The receiver, and the ceiling that the light hangs from, are near the ray
    // but hide nothing. Keep the cone's radius, t / k, clear of both.
    float maxRadius = 0.7 * min(0.7 + t * NoL, toCeiling);
    float f = meshDistance(pointGS);
    clearance = min(clearance, f / min(t / ray.k, maxRadius));
    t += max(0.7 * f, 0.4);
  }
  return 1.0 - square(1.0 - max(clearance, 0.0));
}

float softShadow(Light light, vec3 positionWS, vec3 n, float noise) {
  ShadowRay ray;
  ray.originWS = positionWS;
  ray.l = normalize(light.positionWS - positionWS);
  ray.tMax = length(light.positionWS - positionWS);
  ray.k = hardness * ray.tMax / apparentRadius(light, positionWS);
  ray.noise = noise;

  // Each caster counts as if it hid the light independently of the others.
  float V = 1.0;
  if (hasDistanceField) {
    V = traceMeshes(ray, n, lightDiscNormal(light, positionWS));
  }
  for (int i = 0; i < shapeCount && V > 0.0; i++) {
    V *= traceShape(ray, shapeStarts[i], shapeEnds[i]);
  }
  return saturate(V);
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec3 positionWS = gbufferPositionWS(pixel);
  vec3 n = normalize(gbufferNormalWS(pixel));
  float noise = pixelShift(pixel).x;

  // Each light has a channel.
  vec4 V = vec4(1.0);
  for (int i = 0; i < numLights && !isBackground(pixel); i++) {
    Light light = getLight(i, positionWS);
    bool facesAway = isBelowHorizon(light, positionWS, n);
    V[i] = facesAway ? 0.0 : softShadow(light, positionWS, n, noise);
  }
  visibility = V;
}
