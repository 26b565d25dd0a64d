// A summed-area table (Crow 1984) holds the sum of all texels to the left and below. It is built in a few
// rounds (Hensley et al. 2005): each adds four sums of the round before, first along x and then along y.
uniform sampler2D partialSums; // The result of the round before.
uniform ivec2 stride;          // Texels between those sums: 1, 4, 16 and so on.

out vec4 summedMoments; // @format rgba32f @baked The summed-area table of twoMoments.

void main() {
  summedMoments = vec4(0.0);
  for (int tap = 0; tap < 4; tap++) {
    ivec2 texel = ivec2(gl_FragCoord.xy) - tap * stride;
    if (min(texel.x, texel.y) >= 0) summedMoments += texelFetch(partialSums, texel, 0);
  }
}
