// A table of suns, point lights and spots that have no shadow map. In the
// rasteriser these are the lights past the sixteenth. The path tracer has all.
#include "engine/lights.glsl"

const int MAX_PUNCTUAL_LIGHTS = 256;

uniform int numPunctualLights;

layout(std140) uniform PunctualLightTable {
  vec4 punctualLightTable[4 * MAX_PUNCTUAL_LIGHTS];
};

Light getPunctualLight(int i) {
  Light light;
  light.index = -1;
  light.shape = LIGHT_SPHERE;
  light.positionWS = punctualLightTable[4 * i].xyz;
  light.type = int(punctualLightTable[4 * i].w);
  light.directionWS = punctualLightTable[4 * i + 1].xyz;
  light.radius = punctualLightTable[4 * i + 1].w;
  light.rightWS = vec3(light.radius, 0.0, 0.0);
  light.upWS = vec3(0.0, 0.0, light.radius);
  light.recess = 0.0;
  light.radiance = punctualLightTable[4 * i + 2].rgb;
  light.range = punctualLightTable[4 * i + 3].x;
  light.cone = punctualLightTable[4 * i + 3].yz;
  light.isInSky = false;
  return light;
}
