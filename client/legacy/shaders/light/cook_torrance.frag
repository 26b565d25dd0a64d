// Lighting for any material (Cook and Torrance 1982): a diffuse base, and a layer of tiny mirrors on top.
#include "brdf/disney.glsl"
#include "lib/camera.glsl"
#include "light/ambient.glsl"
#include "light/light.glsl"
#include "light/ltc.glsl"
#include "light/range.glsl"
#include "light/shapes.glsl"
#include "light/shown.glsl"
#include "light/specular.glsl"

uniform sampler2D normal;
uniform sampler2D emission;
uniform sampler2D depth;
uniform sampler2D visibility;
uniform sampler2D occlusion;

uniform bool retroreflect; // @param true Rough things throw grazing light back, as in truth. Off: Lambert.
uniform int highlights; // @menu auto {auto, ltc, widened} ltc mirrors a rectangle's shape. auto: large ones.

in vec2 uv;
out vec4 lit; // The radiance toward the camera, at one sample a pixel.

vec3 diffuseOf(Material m, vec3 v, vec3 l) {
  return retroreflect ? diffuseLobe(m, v, l) : m.baseColor * (1.0 - m.metallic) / PI;
}

// The share of one lamp's radiance that goes to the camera.
vec3 fromLamp(int light, Material m, vec3 position, mat3 frame, vec3 v) {
  vec3 toward = towardLight(light, position, frame[2]) * frame, l = normalize(toward);
  if (!(toward.z > 1e-12)) return vec3(0.0);
  vec3 brdf = diffuseOf(m, v, l);
  if (m.isLambert) return brdf * toward.z;

  // LTC's table is of round GGX lobes. A light that looks small does not need it.
  vec3 highlight = specular(v, toward, alphaOf(m), f0Of(m)) * toward.z;
  float ltcShare = highlights == 0 ? smoothstep(0.03, 0.06, length(toward)) : float(highlights == 1);
  if (ltcShare > 0.0 && isShape(lightShapes[light], RECTANGLE) && kind == 0 && m.anisotropic == 0.0) {
    float covered = lobeCovered(light, position, frame[2], frame * v, m.roughness);
    highlight = mix(highlight, covered * specularAlbedo(v.z, m.roughness, f0Of(m)), ltcShare);
  }
#if HAS_KULLA_CONTY
  brdf += kullaConty(v, l, m.roughness, f0Of(m));
#endif
  if (m.clearcoat > 0.0) brdf += clearcoatLobe(m, v, l, widenedBy(0.1 * toward, vec2(clearcoatAlphaOf(m))).x);
  return brdf * toward.z + highlight;
}

// What it makes of the light from everything else.
vec3 fromAllRound(Material m, vec3 position, mat3 frame, vec3 v) {
  vec3 n = frame[2], toCamera = frame * v, ambient = ambientAt(uv, n);
  vec3 matte = m.baseColor * (1.0 - m.metallic), varnish = vec3(0.0), bent = n;
  if (m.isLambert) return matte * ambient;
#if HAS_LAYERS
  // Broad lobes need only a few directions, spread by cosine.
  matte = vec3(0.0);
  for (int index = 0; index < 8; index++) {
    vec2 point = latticePoint(index, 8);
    matte += PI / 8.0 * diffuseOf(m, v, fromPolar(sqrt(point.x), point.y));
  }
  if (m.clearcoat > 0.0) {
    vec3 share = 0.25 * m.clearcoat * F_Schlick(vec3(0.04), v.z) *
                 square(2.0 * v.z * V1_Smith(v, vec2(0.25)));
    varnish = share * mirroredAt(ambient, position, n, toCamera, sqrt(clearcoatAlphaOf(m)) + 0.1);
  }
  // Brushed metal mirrors as tiny cylinders would: lean the normal along the grain (McAuley 2015).
  float lean = m.anisotropic * min(m.roughness, 0.5);
  bent = normalize(frame * mix(vec3(0, 0, 1), normalize(v * vec3(1, 0, 1)), lean));
#endif
#if HAS_KULLA_CONTY
  vec4 table = reflectanceAt(v.z, m.roughness);
  matte += table.z * repeatedTint(f0Of(m), table.w);
#endif

  // The split sum: the mean light in the mirrors' lobe, times the share that they reflect.
  vec3 mirrored = mirroredAt(ambient, position, bent, toCamera, m.roughness);
  return matte * ambient + specularAlbedo(v.z, m.roughness, f0Of(m)) * mirrored + varnish;
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  float surfaceDepth = texelFetch(depth, pixel, 0).r;
  lit = vec4(HAS_PROBE == 0 && hasEnvironment() ? environmentAlong(cameraRay(uv)) : vec3(0.0), 1.0);
  if (surfaceDepth == 1.0) return;

  Material m = materialAt(pixel);
  vec3 position = worldPosition(uv, surfaceDepth);
  mat3 frame = shadingFrame(m, normalize(texelFetch(normal, pixel, 0).xyz));
  vec3 v = normalize(cameraPosition - position) * frame;
  v = normalize(vec3(v.xy, max(v.z, 0.01)));
#if HAS_PROBE
  // A flat mirror has a picture of its own.
  if (isOnMirror(position, frame[2])) {
    lit.rgb = clampedLight(F_Schlick(f0Of(m), v.z) * texture(mirrorImage, uv).rgb);
    return;
  }
#endif

  lit.rgb = texelFetch(emission, pixel, 0).rgb;
  vec4 visible = texture(visibility, uv);
  for (int light = 0; light < lightCount; light++) {
    if (visible[light] == 0.0) continue;
    lit.rgb += direct * visible[light] * lightRadiances[light] * fromLamp(light, m, position, frame, v);
  }
  float open = texelFetch(finish, pixel, 0).a * texture(occlusion, uv).r;
  lit.rgb = clampedLight(lit.rgb + bounced * open * fromAllRound(m, position, frame, v));
}
