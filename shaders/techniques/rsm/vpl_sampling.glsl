// Chooses the texels of a reflective shadow map that light a point. Some cover
// the whole map evenly. The rest gather round the point's own place in each
// light's view, with a pdf that falls as 1 / r: lights that are near in the map
// tend to be near in the world (Dachsbacher and Stamminger 2005).
//
// A coordinate here is in tiles of the map's atlas.
#include "engine/shadows.glsl"
#include "lib/sampling.glsl"

// @group rsm

// @param 96 [4, 512] Texels for each pixel. With few, the light is blotchy.
uniform int samples;
// @param 0.3 [0, 0.9] The fraction of them drawn toward the point, where they
// matter most.
uniform float nearby;
// @param 0.2 [0.02, 1] How far those spread, as a fraction of one view.
uniform float radius;

struct SamplePattern {
  int numUniform;           // Samples over the whole map,
  int numPerLight;          // and round each centre.
  vec2 centres[MAX_LIGHTS]; // Where each light sees the point.
};

// Where a light sees a point.
vec2 projectToMap(Light light, vec3 positionWS) {
  ShadowView view = shadowViewAt(light, positionWS);
  if (hasProjection(light.index, SHADOW_CASCADES)) {
    view = getShadowView(light.index, CASCADES - 1);
  }
  vec3 positionLS = toLightSpace(view, positionWS);
  if (view.isCubeFace) {
    return vec2(shadowAtlasTiles) * shadowCoordOf(view, positionLS).xy;
  }
  // Not clamped to the tile: a point far out of view has no texels near it.
  vec4 clip = projectShadow(view, positionLS);
  return view.tile + 0.5 * clip.xy / clip.w + 0.5;
}

SamplePattern samplePatternAt(vec3 positionWS) {
  SamplePattern pattern;
  pattern.numPerLight = int(nearby * float(samples)) / max(numLights, 1);
  pattern.numUniform = samples - pattern.numPerLight * numLights;
  for (int i = 0; i < numLights; i++) {
    pattern.centres[i] = projectToMap(getLight(i), positionWS);
  }
  return pattern;
}

// Where sample i of a pixel lies. Returns false if that is off the map.
bool sampleMapCoord(SamplePattern pattern, int i, ivec2 pixel, out vec2 coord) {
  vec2 tiles = vec2(shadowAtlasTiles);
  coord = tiles * interleaved(i, pattern.numUniform, pixel, vec2(0.5)).xy;
  if (i < pattern.numUniform) return true;

  // A uniform radius, not its square root, gives the 1 / r.
  int count = pattern.numPerLight;
  int j = i - pattern.numUniform;
  vec3 xi = interleaved(j % count, count, pixel, vec2(0.5));
  coord = pattern.centres[j / count] + radius * xi.x * toDisc(vec2(1.0, xi.y));
  return coord == clamp(coord, vec2(0.0), tiles);
}

// Samples per unit area: Σ N pdf, over the uniform set and each light's set of
// N samples. To divide by it is the balance heuristic (Veach and Guibas 1995).
float sampleDensity(SamplePattern pattern, vec2 coord) {
  vec2 tiles = vec2(shadowAtlasTiles);
  float sum = float(pattern.numUniform) / (tiles.x * tiles.y);
  for (int i = 0; i < numLights; i++) {
    float r = max(distance(coord, pattern.centres[i]), 1e-4);
    if (r < radius) sum += float(pattern.numPerLight) / (2.0 * PI * radius * r);
  }
  return sum;
}
