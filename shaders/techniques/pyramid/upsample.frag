// Bloom, on the way up (Jimenez 2014): enlarges each level with a tent filter,
// and adds the next. Blurs of doubling width sum to a kernel k with a sharp
// core and a long, faint tail, like the glare of a real lens. A lens scatters
// the fraction s of the radiance L by that kernel, and makes no light:
//
//   L'  =  (1 - s) L  +  s (k * L)

uniform sampler2D coarser;  // The mean of all smaller levels.
uniform sampler2D sameSize; // This level, from the way down.
uniform int coarserLevels;  // How many levels `coarser` holds.
uniform bool isLast;

// @group bloom

// @param 0.1 [0, 1] The fraction of all light that the lens scatters. 1 is fog.
uniform float strength;

// @group upsample

// @param 1 [0, 3 texels] The width of the tent. At 0 the levels show as blocks.
uniform float radius;

in vec2 uv;
out vec4 glow;

// 3 x 3 taps, with the weights 1, 2, 1 each way.
vec3 tentFilter(sampler2D image) {
  vec2 spacing = radius / vec2(textureSize(image, 0));
  vec3 sum = vec3(0.0);
  for (int y = -1; y <= 1; y++) {
    for (int x = -1; x <= 1; x++) {
      float weight = float((2 - abs(x)) * (2 - abs(y))) / 16.0;
      sum += weight * textureLod(image, uv + vec2(x, y) * spacing, 0.0).rgb;
    }
  }
  return sum;
}

void main() {
  // Every level counts equally, so the mean keeps the picture's energy.
  float weight = 1.0 / float(coarserLevels + 1);
  vec3 mean = mix(tentFilter(coarser), texture(sameSize, uv).rgb, weight);

  // At the top, the mean is k * L. The screen pass shows (1 - alpha) L + rgb.
  glow = vec4(mean, 1.0);
  if (isLast) glow *= strength;
}
