// Path tracing (Kajiya 1986): follows one random path of light backward from each pixel. The mean of many
// is the true picture. The switches below change only how fast the noise goes, never that mean.
#include "environment/sampling.glsl"
#include "lib/frame.glsl"
#include "path/emitters.glsl"
#include "path/eye.glsl"
#include "path/random.glsl"

uniform int bounces;            // @param 16 [0, 64] The most scatterings on a path. 1 is direct light alone.
uniform bool sobol;             // @param true Spreads a pixel's samples evenly. Off: plain random numbers.
uniform bool sampleLights;      // @param true Aims a ray at an emitter. Off: small lamps are found by luck.
uniform bool sampleEnvironment; // @param true Aims a ray at the bright parts of the sky.
uniform bool mis;               // @param true Weighs aimed and bounced rays. Off: highlights are noisy.
uniform bool roulette;          // @param true Ends dim paths early, and makes up for it in those that go on.

uniform int sampleIndex; // How many samples this pixel has had.
uniform int sampleSeed;  // Changes whenever they start anew.

out vec4 pathSample;   // @format rgba32f The radiance along one path. Alpha is 0 in tiles that wait.
out vec4 pathAlbedo;   // The colour of the first surface on it that is no mirror.
out vec4 pathEmission; // The part of its radiance that met no surface on the way.

// The power heuristic (Veach and Guibas 1995): trust the sampling that finds this direction more often.
float weigh(float density, float otherDensity) {
  return 1.0 / (1.0 + square(otherDensity / density));
}

// The weight of light that a bounced ray finds. Without MIS it has none, if an aimed ray could have found it.
float weighBounced(float bounceDensity, float aimDensity) {
  if (bounceDensity == 0.0 || aimDensity == 0.0) return 1.0;
  return mis ? weigh(bounceDensity, aimDensity) : 0.0;
}

// Next-event estimation: the light from one point of an emitter or of the sky. `aims` has the chance of each.
vec3 aimedLight(Surface surface, vec3 v, vec2 aims, vec3 random) {
  Ray ray = leave(surface, vec3(0.0));
  LightSample light;
  if (!HAS_SKY || random.z < aims.x) {
    light = sampleEmitters(ray.origin, vec3(random.xy, random.z / aims.x));
    light.density *= aims.x;
  } else {
    vec3 direction = sampleSky(random.xy);
    light = LightSample(direction, 0.5 * FAR, environmentAlong(direction), aims.y * skyDensity(direction));
  }
  ray.direction = light.direction;
  vec3 l = light.direction * surface.frame;
  vec3 reflected = light.radiance * evaluateBrdf(surface.material, v, l) * l.z;
  bool isAbove = dot(light.direction, surface.faceNormal) > 0.0;
  if (!(isAbove && max3(reflected) > 0.0 && light.density > 0.0)) return vec3(0.0);
  if (isBlocked(ray, 0.9995 * light.distance - 1e-6 * max3(abs(ray.origin)))) return vec3(0.0);
  return reflected / light.density * (mis ? weigh(light.density, brdfDensity(surface.material, v, l)) : 1.0);
}

void main() {
  uvec3 stream = uvec3(uint(gl_FragCoord.x) + 4096u * uint(gl_FragCoord.y), sampleSeed, 0);
  vec2 aims = vec2(sampleLights && emitterCount() > 0, sampleEnvironment && HAS_SKY);
  aims /= max(aims.x + aims.y, 1.0);

  // Start anywhere within the pixel, which anti-aliases.
  Ray ray = eyeRay((floor(gl_FragCoord.xy) + roll(sampleIndex, stream, sobol).first.xy) / frameSize);
  vec3 radiance = vec3(0.0);
  vec3 throughput = vec3(1.0); // The share of light found from here on that reaches the camera.
  float bounceDensity = 0.0;
  float occlusion = 1.0;
  bool isInPlainView = true;   // The path has met nothing but mirrors.
  pathAlbedo = pathEmission = vec4(0.0);

  for (int bounce = 0; bounce <= bounces; bounce++) {
    // A ray that leaves the scene finds the sky.
    Hit hit = trace(ray);
    if (hit.object == NOTHING) {
      if (HAS_SKY) {
        float weight = weighBounced(bounceDensity, aims.y * skyDensity(ray.direction));
        radiance += throughput * occlusion * weight * environmentAlong(ray.direction);
      }
      if (bounce == 0) pathEmission.rgb = radiance;
      break;
    }

    // Add what the surface emits.
    Surface surface = surfaceAt(ray, hit);
    if (max3(surface.emission) > 0.0) {
      float aimedDensity = aims.x * emitterDensity(ray, hit, surface);
      radiance += throughput * surface.emission * weighBounced(bounceDensity, aimedDensity);
    }
    if (bounce == 0) pathEmission.rgb = radiance;
    if (isInPlainView) pathAlbedo = vec4(throughput * surface.material.baseColor, 1.0);
    isInPlainView = isInPlainView && isMirror(surface.material) && surface.material.metallic == 1.0;
    if (bounce == bounces) break;

    // An occlusion map dims all light but the lamps', as it does in the rasteriser.
    throughput *= occlusion;
    occlusion = surface.occlusion;

    // Aim a ray at a light.
    stream.z++;
    Dice dice = roll(sampleIndex, stream, sobol);
    vec3 v = -ray.direction * surface.frame;
    if (aims != vec2(0.0)) {
      vec3 random = vec3(dice.first.zw, dice.second.x);
      radiance += throughput * aimedLight(surface, v, aims, random) * (random.z < aims.x ? 1.0 : occlusion);
    }

    // Bounce.
    Scattering scattering = sampleBrdf(surface.material, v, vec3(dice.first.xy, dice.second.y));
    ray = leave(surface, normalize(surface.frame * scattering.direction));
    throughput *= scattering.weight;
    bounceDensity = scattering.density;
    if (dot(ray.direction, surface.faceNormal) <= 0.0) break;

    // Russian roulette (Arvo and Kirk 1990). The first bounces carry too much to gamble with.
    float survival = roulette && bounce >= 2 ? min(max3(throughput), 0.95) : sign(max3(throughput));
    if (!(dice.second.z < survival)) break;
    throughput /= survival;
  }
  pathSample = vec4(radiance, 1.0);
}
