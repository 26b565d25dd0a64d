// How the lighting reads a scene's reflection probe and its flat mirror. A scene may have neither.
#include "environment/directions.glsl"

uniform sampler2D surroundings;
uniform sampler2D mirrorImage;

uniform vec4 reflectionProbe; // Where it stands, and in w how far from there it is still of use.
uniform vec3 probeGround;     // What it stands over: half its length, its height, and half its width.
uniform vec3 mirrorCentre;
uniform vec3 mirrorNormal;    // Zero if there is no mirror.

bool isOnMirror(vec3 position, vec3 n) {
  return dot(n, mirrorNormal) > 0.999 && abs(dot(position - mirrorCentre, mirrorNormal)) < 0.002;
}

// What a reflected ray finds, where without a probe it would find only the `ambient` light.
vec3 withSurroundings(vec3 ambient, vec3 position, vec3 direction, float roughness) {
  // A probe is right only at its own place, and a rough surface shows too little of it to matter.
  float away = distance(position, reflectionProbe.xyz) / max(reflectionProbe.w, 1e-9);
  float share = (1.0 - smoothstep(0.8, 1.0, away)) * (1.0 - smoothstep(0.4, 0.6, roughness));
  float above = position.y - probeGround.y;
  vec2 landing = position.xz - reflectionProbe.xz + direction.xz * above / max(-direction.y, 1e-6);
  bool missesGround = direction.y < 0.0 && any(greaterThan(abs(landing), probeGround.xz));
  if (share == 0.0 || above < -0.01 || missesGround) return ambient;

  // It holds direct light. What it saw also reflects bounced light, taken to be the same as here.
  vec2 place = clamp(placeOf(direction), vec2(0.0, 0.02), vec2(1.0, 0.98));
  vec4 seen = textureLod(surroundings, place, 9.0 * roughness);
  return mix(ambient, seen.rgb + seen.a * ambient, share);
}
