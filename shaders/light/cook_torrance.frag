// Lighting for any material (Cook and Torrance 1982): Lambert underneath, and a layer of tiny mirrors on top.
#include "lib/camera.glsl"
#include "lib/lights.glsl"
#include "light/ambient.glsl"
#include "light/light.glsl"
#include "light/specular.glsl"

uniform sampler2D albedo;
uniform sampler2D normal;
uniform sampler2D emission;
uniform sampler2D finish;
uniform sampler2D depth;
uniform sampler2D visibility;
uniform sampler2D occlusion;

uniform bool retroreflect; // @param true Rough things throw grazing light back, as in truth. Off: Lambert.

in vec2 uv;
out vec4 lit; // The radiance toward the camera, at one sample a pixel.

void main() {
  float surfaceDepth = texture(depth, uv).r;
  lit = vec4(environmentAlong(cameraRay(uv)), 1.0);
  if (surfaceDepth == 1.0) return;

  vec3 position = worldPosition(uv, surfaceDepth);
  vec3 n = normalize(texture(normal, uv).xyz), toCamera = normalize(cameraPosition - position);
  mat3 frame = frameAround(n);
  vec3 v = normalize(vec3((toCamera * frame).xy, max(dot(toCamera, n), 0.01)));

  // A metal has no diffuse light, and tints its reflections. Plain Lambert has no mirrors at all.
  vec4 material = texture(finish, uv);
  float metallic = material.r, roughness = material.g;
  vec3 diffuse = texture(albedo, uv).rgb * (1.0 - metallic);
  vec3 f0 = mix(vec3(0.08 * material.b), texture(albedo, uv).rgb, metallic);
  float hasMirrors = sign(metallic + material.b);

  // A flat mirror has a picture of its own.
  if (isOnMirror(position, n)) {
    lit.rgb = finiteLight(F_Schlick(f0, v.z) * texture(mirrorImage, uv).rgb);
    return;
  }

  // Light straight from each lamp, where it can be seen.
  lit.rgb = texture(emission, uv).rgb;
  vec4 visible = texture(visibility, uv);
  for (int light = 0; light < lightCount; light++) {
    vec3 toward = towardLight(light, position, n) * frame;
    if (!(toward.z > 1e-12)) continue;
    vec3 brdf = hasMirrors * specular(v, toward, roughness, f0) + diffuse / PI;
    if (retroreflect && hasMirrors > 0.0) {
      brdf += diffuse / PI * (retroreflection(v, normalize(toward), roughness) - 1.0);
    }
    lit.rgb += direct * visible[light] * brdf * lightRadiances[light] * toward.z;
  }

  // Light from everything else.
  vec3 ambient = ambientAt(uv, n), mirrored = mirroredAt(ambient, position, n, toCamera, roughness);
  vec3 reflected = diffuse * ambient + hasMirrors * specularAlbedo(v.z, roughness, f0) * mirrored;
  lit.rgb = finiteLight(lit.rgb + bounced * material.a * texture(occlusion, uv).r * reflected);
}
