// A Gaussian is separable: nine taps across and then nine upward give the same as 9 x 9 at once.

uniform float sigma;    // @param 2 [0.3, 4 texels] The blur's width. Past 2, nine taps cut it off square.
uniform float strength; // @param 0.15 [0, 1] How much of the halo is added to the picture.

// Blurs along `axis`, which is (1, 0) or (0, 1).
vec3 gaussianBlur(sampler2D image, vec2 uv, vec2 axis) {
  vec2 stride = axis / vec2(textureSize(image, 0));
  vec4 sum = vec4(0.0);
  for (int tap = -4; tap <= 4; tap++) {
    float weight = exp(-float(tap * tap) / (2.0 * sigma * sigma));
    sum += weight * vec4(textureLod(image, uv + float(tap) * stride, 0.0).rgb, 1.0);
  }
  return sum.rgb / sum.a;
}
