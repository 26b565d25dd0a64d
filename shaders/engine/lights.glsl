// The table of the scene's lights, and the irradiance that each gives.
#include "engine/area_lights.glsl"

const int MAX_LIGHTS = 4; // Each has a channel of the buffer `visibility`.

const int LIGHT_DISC = 0;
const int LIGHT_RECTANGLE = 1;
const int LIGHT_SPHERE = 2;

uniform int numLights;
uniform int lightShapeMask; // A bit for each shape that any light has.

layout(std140) uniform LightTable {
  vec4 lightTable[5 * MAX_LIGHTS];
};

// The struct may gain fields. Get one from getLight, not its constructor.
struct Light {
  int index;
  int shape;
  vec3 positionWS;  // Its centre.
  vec3 directionWS; // The way that a disc or a rectangle shines.
  vec3 rightWS;     // From its centre to its edge.
  vec3 upWS;        // The same, at right angles.
  float radius;     // The length of rightWS.
  float recess;     // For a disc that bulges: see capVectorIrradiance.
  vec3 radiance;    // In W/sr/m².
};

Light getLight(int index) {
  Light light;
  light.index = index;
  light.positionWS = lightTable[5 * index].xyz;
  light.shape = int(lightTable[5 * index].w);
  light.directionWS = lightTable[5 * index + 1].xyz;
  light.radius = lightTable[5 * index + 1].w;
  light.rightWS = lightTable[5 * index + 2].xyz;
  light.recess = lightTable[5 * index + 2].w;
  light.upWS = lightTable[5 * index + 3].xyz;
  light.radiance = lightTable[5 * index + 4].rgb;
  return light;
}

// light.shape == shape, but the compiler can drop shapes that no light has.
bool hasShape(Light light, int shape) {
  bool isInScene = (lightShapeMask >> shape & 1) == 1;
  return isInScene && (lightShapeMask == 1 << shape || light.shape == shape);
}

// The vector irradiance for unit radiance: ∫ ω dω over the part of the light
// that is above the horizon of n. It points at the light, and its length is
// about the solid angle that the light fills.
vec3 vectorIrradiance(Light light, vec3 positionWS, vec3 n) {
  vec3 toLight = light.positionWS - positionWS;
  if (hasShape(light, LIGHT_SPHERE)) {
    return sphereVectorIrradiance(toLight, light.radius, n);
  }
  vec3 facing = light.directionWS;
  if (hasShape(light, LIGHT_DISC)) {
    return discVectorIrradiance(toLight, facing, light.radius, n) +
           capVectorIrradiance(toLight, facing, light.radius, light.recess, n);
  }
  // A rectangle is dark from behind.
  if (dot(toLight, facing) > -1e-3 * light.radius) return vec3(0.0);
  return quadVectorIrradiance(toLight, light.rightWS, light.upWS, n);
}

// The irradiance E = L ∫ n·ω dω from one light, if nothing is in the way.
vec3 directIrradiance(Light light, vec3 positionWS, vec3 n) {
  float projectedSolidAngle = dot(n, vectorIrradiance(light, positionWS, n));
  return light.radiance * max(projectedSolidAngle, 0.0);
}

// Whether a point lies on any light. Such a point's emission is direct light,
// so a technique that gathers from surfaces must not count it again.
bool isOnAnyLight(vec3 positionWS) {
  for (int i = 0; i < numLights; i++) {
    Light light = getLight(i);
    float toCorner = length(light.rightWS + light.upWS);
    if (distance(positionWS, light.positionWS) < 1.1 * toCorner) return true;
  }
  return false;
}
