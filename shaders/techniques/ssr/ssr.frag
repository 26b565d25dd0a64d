// Screen-space reflections, with Hi-Z tracing (Uludag 2014). For each pixel:
//
//   1. Reflect the view ray about a facet, drawn by the surface's roughness.
//   2. Project that ray to screen space.
//   3. March it through a pyramid of nearest depths: in long steps where the
//      space is empty, and in short ones near a surface.
//   4. Where it goes behind a pixel by less than a thickness, it has hit.
//      Take the light of that pixel.
//
// What is not on the screen cannot be found.
#include "engine/gbuffer.glsl"
#include "lib/sampling.glsl"
#include "lib/scale.glsl"

// Levels 1 to 3 of the pyramid. Level 0 is the depth buffer.
uniform sampler2D nearest4;
uniform sampler2D nearest16;
uniform sampler2D nearest64;
const int TOP_LEVEL = 3;

// @param true Off marches a pixel at a time: the same hits, in many more steps.
uniform bool pyramid;
// @param 160 [4, 2000] The most on a ray. With few, far things are missing.
uniform int steps;
// @param 0.1 [0.005, 2 m] How deep things are taken to be. Much smears them.
uniform float thickness;

// The ray p(t) = o + t d, with x and y in pixels and z as in the depth buffer.
struct RaySS {
  vec3 o;
  vec3 d;
};

struct March {
  vec3 pointSS; // Where it has got to.
  int level;    // Its cells are 4 to this power pixels wide.
  int steps;
  bool hasHit;
};

// A perspective projection keeps lines straight, so two points give the ray.
RaySS projectRay(vec3 positionWS, vec3 n, vec3 directionWS) {
  // Start a pixel's width off the surface, so as not to hit that.
  vec3 originWS = positionWS + pixelFootprint(positionWS) * n;
  vec3 o = toScreenSpace(originWS);
  // A step this short cannot end behind the camera.
  vec3 d = toScreenSpace(originWS + 0.3 * linearDepth(o.z) * directionWS) - o;

  // Make t count pixels. The march divides by d, so no part of it may be 0.
  d /= max(length(d.xy), 1e-3);
  return RaySS(o, mix(d, vec3(1e-12), equal(d, vec3(0.0))));
}

float nearestDepth(ivec2 cell, int level) {
  if (level == 0) return texelFetch(depth, cell, 0).r;
  if (level == 1) return texelFetch(nearest4, cell, 0).r;
  if (level == 2) return texelFetch(nearest16, cell, 0).r;
  return texelFetch(nearest64, cell, 0).r;
}

// A ray leaves the cell c, of side s, by the first that it meets of the two
// edges b ahead of it. step(d) is 1 along an axis where d is positive, else 0:
//
//   b  =  (c + step(d)) s
//   t_exit  =  min((b_x - o_x) / d_x,  (b_y - o_y) / d_y)
float cellExit(RaySS ray, vec2 c, float s) {
  vec2 b = (c + step(0.0, ray.d.xy)) * s;
  vec2 t = (b - ray.o.xy) / ray.d.xy;
  return min(t.x, t.y);
}

// The thickness test. The depth buffer holds only the fronts of things, so a
// ray that is far behind one is taken to pass behind the whole object.
bool isWithinThickness(float zRay, float zSurface) {
  return linearDepth(zRay) - linearDepth(zSurface) < thickness * metre;
}

March marchHiZ(RaySS ray, int maxSteps) {
  March m = March(ray.o, 0, 0, false);
  // Start clear of our own pixel.
  for (float t = 1.5; m.steps < maxSteps; m.steps++) {
    m.pointSS = ray.o + t * ray.d;
    if (!isInsideScreen(m.pointSS)) break;

    // Does the ray stay in front of all that is in this cell? Depth grows with
    // distance, and 1 is the background.
    float s = float(1 << 2 * m.level);
    vec2 c = floor(m.pointSS.xy / s);
    float tExit = max(cellExit(ray, c, s), t) + 0.01; // Just inside the next.
    float zEntry = m.pointSS.z;
    float zExit = ray.o.z + tExit * ray.d.z;
    float zMin = nearestDepth(ivec2(c), m.level);
    bool isClear = max(zEntry, zExit) < zMin || zMin == 1.0;

    // If not, advance to the plane z = zMin, and descend a level.
    if (!isClear && m.level > 0) {
      if (zEntry < zMin) t = max(t, (zMin - ray.o.z) / ray.d.z);
      m.level--;
      continue;
    }

    // At level 0 the cell is one pixel, and the ray may have hit it.
    m.hasHit = !isClear && isWithinThickness(min(zEntry, zExit), zMin);
    if (m.hasHit) break;

    // Go to the next cell. Ascend a level if that has another parent.
    t = tExit;
    vec2 parent = floor((ray.o.xy + t * ray.d.xy) / (4.0 * s));
    bool ascends = pyramid && isClear && parent != floor(c / 4.0);
    if (ascends) m.level = min(m.level + 1, TOP_LEVEL);
  }
  return m;
}

// sketch.vert includes this file for the march above, and has its own main.
#ifndef SSR_MARCH_ONLY
#include "engine/brdf/ggx_sampling.glsl"
#include "engine/lights.glsl"
#include "techniques/ssr/specular_lobe.glsl"

uniform sampler2D lit;

// @param 0.08 [0, 0.5] Fades hits this near the picture's edge. At 0 they are
// cut off.
uniform float fade;

out vec4 ssrFound; // The radiance found, times alpha: the confidence in it.
// @view signed Its direction, and in alpha the log2 of its pdf.
out vec4 ssrRay;
// @format r16f @view grey The steps that it took, in hundreds.
out float ssrSteps;

// A facet normal h, from GGX's visible normals.
vec3 sampleFacet(SpecularLobe lobe, ivec2 pixel) {
  // Leave out the last 5% of the tail, whose rays are mostly noise.
  vec2 u = pixelShift(pixel).yx * vec2(0.95, 1.0);
  vec3 h = sampleGgxVndf(lobe.v, vec2(lobe.alpha), u); // Here the normal is +z.
  // A ray that it would send into the surface goes the mirror's way instead.
  return reflect(-lobe.v, h).z <= 0.0 ? vec3(0.0, 0.0, 1.0) : h;
}

// Falls to 0 at the edge of the picture, where reflections would be cut off.
float edgeFade(vec2 pointSS) {
  vec2 toEdge = 0.5 - abs(pointSS / frameSize - 0.5);
  return smoothstep(0.0, fade + 1e-6, min(toEdge.x, toEdge.y));
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  ssrFound = vec4(0.0);
  ssrRay = vec4(0.0);
  ssrSteps = 0.0;
  SpecularLobe lobe = specularLobeAt(pixel);
  if (lobe.weight == 0.0) return; // It fades to 0 on rough and matte surfaces.

  // The reflected ray: l = 2 (v·h) h - v, where v points to the camera.
  vec3 h = sampleFacet(lobe, pixel);
  vec3 lWS = lobe.frame * reflect(-lobe.v, h);
  ssrRay = vec4(lWS, log2(ggxReflectionPdf(lobe.v, h, vec2(lobe.alpha))));

  // Project it, and march.
  RaySS ray = projectRay(lobe.positionWS, lobe.frame[2], lWS);
  March m = marchHiZ(ray, steps);
  ssrSteps = 0.01 * float(m.steps);

  // A ray that meets the back of a surface cannot tell what light it has.
  ivec2 hit = ivec2(m.pointSS.xy);
  if (!m.hasHit || dot(gbufferNormalWS(hit), lWS) > 0.1) return;

  // The lighting has drawn the lights' own highlights already.
  bool isLight = isOnAnyLight(gbufferPositionWS(hit));
  vec3 L = isLight ? vec3(0.0) : texelFetch(lit, hit, 0).rgb;
  ssrFound = lobe.weight * edgeFade(m.pointSS.xy) * vec4(L, 1.0);
}
#endif
