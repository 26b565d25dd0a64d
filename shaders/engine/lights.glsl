// The table of the scene's lights, and the irradiance that each gives.
#include "engine/area_lights.glsl"

// Lights are shaded in groups. Each has a channel of the buffer `visibility`.
const int MAX_LIGHTS = 4;
const int MAX_SHADOWED_LIGHTS = 16;

const int LIGHT_DISC = 0;
const int LIGHT_RECTANGLE = 1;
const int LIGHT_SPHERE = 2;

// An area light is an object that glows. The others are spheres that no ray
// can hit, and are called punctual.
const int LIGHT_AREA = 0;
const int LIGHT_SUN = 1;
const int LIGHT_POINT = 2;
const int LIGHT_SPOT = 3;

uniform int numLights;         // In this pass's group.
uniform int firstLight;        // Where that group begins in the table.
uniform int numShadowedLights; // In all groups, for a pass that takes them all.
uniform int lightShapeMask;    // A bit for each shape that any light has,
uniform int lightTypeMask;     // and for each type.

layout(std140) uniform LightTable {
  vec4 lightTable[6 * MAX_SHADOWED_LIGHTS];
};

// The struct may gain fields. Get one from getLight, not its constructor.
struct Light {
  int index;        // In the table.
  int shape;
  int type;
  vec3 positionWS;  // Its centre.
  vec3 directionWS; // The way that it shines.
  vec3 rightWS;     // From its centre to its edge.
  vec3 upWS;        // The same, at right angles.
  float radius;     // The length of rightWS.
  float recess;     // For a disc that bulges: see capVectorIrradiance.
  vec3 radiance;    // In W/sr/m².
  float range;      // Where its light ends, or 0. For a sun, its distance.
  vec2 cone;        // A spot's scale and offset: see lightSeenFrom.
  bool isInSky;     // It is the sun of the environment.
};

// The light i of this pass's group.
Light getLight(int i) {
  Light light;
  light.index = firstLight + i;
  int row = 6 * light.index;
  light.positionWS = lightTable[row].xyz;
  light.shape = int(lightTable[row].w);
  light.directionWS = lightTable[row + 1].xyz;
  light.radius = lightTable[row + 1].w;
  light.rightWS = lightTable[row + 2].xyz;
  light.recess = lightTable[row + 2].w;
  light.upWS = lightTable[row + 3].xyz;
  light.type = int(lightTable[row + 3].w);
  light.radiance = lightTable[row + 4].rgb;
  light.range = lightTable[row + 5].x;
  light.cone = lightTable[row + 5].yz;
  light.isInSky = lightTable[row + 5].w > 0.0;
  return light;
}

// light.type == type, but the compiler can drop types that no light has.
bool hasType(Light light, int type) {
  return (lightTypeMask >> type & 1) == 1 && light.type == type;
}

// Any light, as the area light that one point sees in its place. A sun moves
// along with the point, so that its rays are parallel. A point light or a spot
// dims, as KHR_lights_punctual recommends, at a distance d and an angle θ:
//
//   saturate(1 - (d / range)⁴)  ×  saturate(scale cos θ + offset)²
Light lightSeenFrom(Light light, vec3 positionWS) {
  if (hasType(light, LIGHT_SUN)) {
    light.positionWS = positionWS - light.range * light.directionWS;
  } else if (hasType(light, LIGHT_POINT) || hasType(light, LIGHT_SPOT)) {
    vec3 fromLight = positionWS - light.positionWS;
    float d = max(length(fromLight), 1e-20);
    float cosTheta = dot(fromLight, light.directionWS) / d;
    light.radiance *= square(saturate(light.cone.x * cosTheta + light.cone.y));
    if (light.range > 0.0) {
      light.radiance *= saturate(1.0 - square(square(d / light.range)));
    }
  }
  light.type = LIGHT_AREA;
  return light;
}

Light getLight(int i, vec3 positionWS) {
  return lightSeenFrom(getLight(i), positionWS);
}

// light.shape == shape, but the compiler can drop shapes that no light has.
bool hasShape(Light light, int shape) {
  bool isInScene = (lightShapeMask >> shape & 1) == 1;
  return isInScene && (lightShapeMask == 1 << shape || light.shape == shape);
}

// The vector irradiance for unit radiance: ∫ ω dω over the part of the light
// that is above the horizon of n. It points at the light, and its length is
// about the solid angle that the light fills. It takes the light as that point
// sees it.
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
  light = lightSeenFrom(light, positionWS);
  float projectedSolidAngle = dot(n, vectorIrradiance(light, positionWS, n));
  return light.radiance * max(projectedSolidAngle, 0.0);
}

// Whether a point lies on any light. Such a point's emission is direct light,
// so a technique that gathers from surfaces must not count it again.
bool isOnAnyLight(vec3 positionWS) {
  for (int i = 0; i < numShadowedLights; i++) {
    Light light = getLight(i - firstLight);
    if (lightTypeMask > 1 && light.type != LIGHT_AREA) continue;
    float toCorner = length(light.rightWS + light.upWS);
    if (distance(positionWS, light.positionWS) < 1.1 * toCorner) return true;
  }
  return false;
}
