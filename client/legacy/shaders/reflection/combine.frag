// Adds what a reflection technique found, in place of the guess that the lighting made without it.
#include "lib/light.glsl"
#include "light/ambient.glsl"
#include "light/light.glsl"
#include "light/range.glsl"
#include "light/specular.glsl"
#include "reflection/gloss.glsl"

uniform sampler2D lit;
uniform sampler2D albedo;
uniform sampler2D occlusion;
uniform sampler2D visibility;
uniform sampler2D reflection;

uniform bool isPlain; // The lighting was Lambert's alone, so all of the varnish is still to add.

in vec2 uv;
out vec4 reflecting; // @replaces lit The same, with reflections.

void main() {
  reflecting = texture(lit, uv);
  vec4 material = texture(finish, uv), found = texture(reflection, uv);
  Gloss g = glossAt(ivec2(gl_FragCoord.xy));
  vec3 n = g.frame[2];
  if (material.r + material.b == 0.0 || isOnMirror(g.position, n)) return;

  if (isPlain) reflecting.rgb *= 1.0 - material.r; // A metal has no diffuse light.
  vec3 f0 = mix(vec3(0.08 * material.b), texture(albedo, uv).rgb, material.r);
  vec3 guess = mirroredAt(ambientAt(uv, n), g.position, n, g.frame * g.v, material.g);
  guess *= texture(occlusion, uv).r;
  vec3 change = found.rgb + (float(isPlain) - found.a) * guess;
  reflecting.rgb += bounced * material.a * specularAlbedo(g.v.z, material.g, f0) * change;

  vec3 toLamp = normalize(lightPosition - g.position) * g.frame;
  if (isPlain && toLamp.z > 0.01) {
    vec3 irradiance = direct * texture(visibility, uv).r * lampIrradiance(g.position, n);
    float solidAngle = max3(irradiance) / max(max3(lightRadiance), 1e-6) / toLamp.z;
    reflecting.rgb += irradiance * specular(g.v, (solidAngle + 1e-6) * toLamp, material.g, f0);
  }
  reflecting.rgb = clampedLight(reflecting.rgb);
}
