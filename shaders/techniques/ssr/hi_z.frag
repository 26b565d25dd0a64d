// One level of the hierarchical depth buffer, Hi-Z (Greene, Kass and Miller
// 1993): the nearest of 4 x 4 depths. A ray in front of that misses all 16.
uniform sampler2D finer;

// @format r32f @view depth The nearest depth in each block of pixels.
out float nearest;

void main() {
  ivec2 corner = 4 * ivec2(gl_FragCoord.xy);
  ivec2 lastTexel = textureSize(finer, 0) - 1;
  nearest = 1.0;
  for (int i = 0; i < 16; i++) {
    ivec2 texel = min(corner + ivec2(i & 3, i >> 2), lastTexel);
    nearest = min(nearest, texelFetch(finer, texel, 0).r);
  }
}
