// A clear sky: sunlight scattered once, by air (Rayleigh 1871) and by haze (Henyey and Greenstein 1941).
#include "environment/directions.glsl"
#include "lib/color.glsl"

uniform float azimuth;     // @param -50 [-180, 180 °] Where the sun stands: 0 is in front, 90 to the right.
uniform float elevation;   // @param 35 [0, 90 °] A low sun reddens, since the air takes its blue.
uniform float sunSize;     // @param 4 [1, 40 °] How wide it looks. The real one is half a degree.
uniform float sunRadiance; // @param 800 [0, 100000 W/sr/m²] Before the air dims it.
uniform float skyGain;     // @param 1 [0, 4] Scales the scattered light alone.
uniform float haze;        // @param 0.04 [0, 1] How much light it scatters on the way straight up.
uniform vec3 ground;       // @color (0.25, 0.22, 0.18) The albedo of the land.

uniform bool hidesSun; // A light takes its place, so that it can cast shadows.

in vec2 uv;
out vec4 environment; // @size 1024x512 @mipmaps @repeats @baked The radiance from each direction.

// What air scatters on the way straight up. It goes as 1 / wavelength⁴.
const vec3 AIR = vec3(0.046, 0.108, 0.265);
const float SUNLIGHT = 8.0, FORWARD = 0.7;

// How many times more air lies along a direction than straight up.
float airMass(float height) {
  return 1.0 / (max(height, 0.0) + 0.09 * exp(-6.0 * max(height, 0.0)));
}

void main() {
  vec3 direction = directionAt(uv), toSun = directionAt(vec2(-azimuth / 360.0, 0.5 + elevation / 180.0));
  vec3 sunColor = exp(-(AIR + haze) * airMass(toSun.y));

  // Each scatters some ways more than others. Light that is scattered high up has lost less on its way.
  float cosine = dot(direction, toSun);
  float byAir = 3.0 / (16.0 * PI) * (1.0 + cosine * cosine);
  float byHaze = (1.0 - square(FORWARD)) / (4.0 * PI * pow(1.0 + FORWARD * (FORWARD - 2.0 * cosine), 1.5));
  vec3 scattered = 1.0 - exp(-(AIR + haze) * airMass(direction.y));
  vec3 arriving = SUNLIGHT * pow(sunColor, vec3(0.6 - 0.45 * sqrt(saturate(direction.y))));
  vec3 sky = skyGain * arriving * scattered * (AIR * byAir + haze * byHaze) / (AIR + haze);

  // A sun too bright for 16-bit floats is made larger, so that it gives the same light.
  float excess = max(sunRadiance / 50000.0, 1.0), radius = radians(0.5 * sunSize) * sqrt(excess);
  float disc = saturate(0.5 + (radius - distance(direction, toSun)) / (PI / 512.0));
  if (!hidesSun) sky += disc * sunColor * sunRadiance / excess;

  vec3 land = ground * (square(radius) * toSun.y * sunRadiance / excess * sunColor + 0.15 * skyGain);
  environment = vec4(finiteLight(mix(land, sky, smoothstep(-0.03, 0.0, direction.y))), 1.0);
}
