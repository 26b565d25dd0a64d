// A summed-area table (Crow 1984) holds the sum of all texels to the left and
// below. Recursive doubling (Hensley et al. 2005) builds it in a few rounds,
// first along x and then along y. Each adds four sums of the round before:
//
//   S'(p)  =  S(p) + S(p - stride) + S(p - 2 stride) + S(p - 3 stride)
uniform sampler2D partialSums; // S, the result of the round before.
uniform ivec2 stride;          // In texels: 1, 4, 16 and so on.

// @format rgba32f @baked The summed-area table of twoMoments.
out vec4 summedMoments;

void main() {
  summedMoments = vec4(0.0);
  for (int i = 0; i < 4; i++) {
    ivec2 p = ivec2(gl_FragCoord.xy) - i * stride;
    if (min(p.x, p.y) >= 0) summedMoments += texelFetch(partialSums, p, 0);
  }
}
