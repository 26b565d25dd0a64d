// One level of the depth pyramid: the nearest of 4 x 4 depths. A ray in front of that misses all sixteen.
uniform sampler2D finer;

out float nearest; // @format r32f @view depth The nearest depth in each block of pixels.

void main() {
  nearest = 1.0;
  for (int tap = 0; tap < 16; tap++) {
    ivec2 texel = min(4 * ivec2(gl_FragCoord.xy) + ivec2(tap & 3, tap >> 2), textureSize(finer, 0) - 1);
    nearest = min(nearest, texelFetch(finer, texel, 0).r);
  }
}
