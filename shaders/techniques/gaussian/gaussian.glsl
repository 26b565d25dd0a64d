// A Gaussian blur along one axis. The kernel is separable, so nine taps across
// and then nine upward give the same as 9 x 9 at once:
//
//   G(x, y)  =  G(x) G(y)          G(x)  ∝  exp(-x² / (2 σ²))

// @param 2 [0.3, 4 texels] The blur's width. Past 2, nine taps cut it off
// square.
uniform float sigma;
// @param 0.15 [0, 1] How much of the halo is added to the picture.
uniform float strength;

// `axis` is (1, 0) or (0, 1).
vec3 gaussianBlur(sampler2D image, vec2 uv, vec2 axis) {
  vec2 texel = axis / vec2(textureSize(image, 0));
  vec3 sum = vec3(0.0);
  float weightSum = 0.0;
  for (int x = -4; x <= 4; x++) {
    float G = exp(-float(x * x) / (2.0 * sigma * sigma));
    sum += G * textureLod(image, uv + float(x) * texel, 0.0).rgb;
    weightSum += G;
  }
  return sum / weightSum;
}
