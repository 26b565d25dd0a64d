// Reads the scene's reflection probe (Greene 1986). It is the room as seen from
// one point, and stands in for what the surfaces near that point reflect.
#include "environment/directions.glsl"

uniform sampler2D surroundings;

// Where it stands, and in w how far from there it is still of use.
uniform vec4 reflectionProbe;
// The top that it stands over: half its length, its height, half its width.
uniform vec3 probeGround;

// The probe sees that top in most directions downward. So it cannot speak for
// a ray that starts below the top, or that goes down past its edge.
bool missesProbeGround(vec3 positionWS, vec3 r) {
  float height = positionWS.y - probeGround.y;
  vec2 hit = positionWS.xz - reflectionProbe.xz +
             r.xz * height / max(-r.y, 1e-6);
  bool passesEdge = r.y < 0.0 && any(greaterThan(abs(hit), probeGround.xz));
  return height < -0.01 || passesEdge;
}

// The mean radiance in a lobe round the reflected ray r. It fades to `ambient`
// where the probe is of no use.
vec3 probeRadiance(vec3 positionWS, vec3 r, float roughness, vec3 ambient) {
  // A probe is right only at its own position, and a rough surface shows too
  // little of it to matter.
  float reach = max(reflectionProbe.w, 1e-9);
  float relativeDistance = distance(positionWS, reflectionProbe.xyz) / reach;
  float weight = (1.0 - smoothstep(0.8, 1.0, relativeDistance)) *
                 (1.0 - smoothstep(0.4, 0.6, roughness));
  if (weight == 0.0 || missesProbeGround(positionWS, r)) return ambient;

  // Mipmaps stand in for prefiltering. Keep away from the poles, where the map
  // would wrap.
  vec2 uv = clamp(placeOf(r), vec2(0.0, 0.02), vec2(1.0, 0.98));
  vec4 texel = textureLod(surroundings, uv, 9.0 * roughness);

  // The probe holds direct light, and in alpha the albedo of what it saw. That
  // reflects indirect light too, which is taken to be the same as here.
  return mix(ambient, texel.rgb + texel.a * ambient, weight);
}
