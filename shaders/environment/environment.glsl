// The light that arrives from beyond the scene. A scene without any has one black texel here.
#include "environment/directions.glsl"

uniform sampler2D environment;

bool hasEnvironment() {
  return textureSize(environment, 0).x > 1;
}

vec3 environmentAlong(vec3 direction) {
  return lookAlong(environment, direction, 0.0);
}
