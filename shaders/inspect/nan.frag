// Counts the pixels that hold a NaN in one block of a buffer. The page adds up the blocks.
uniform sampler2D image;
uniform int blocks; // Each way.

out vec4 count; // @format rgba32f

void main() {
  ivec2 size = textureSize(image, 0), block = ivec2(gl_FragCoord.xy);
  ivec2 from = block * size / blocks, span = (block + 1) * size / blocks - from;
  count = vec4(0.0);
  for (int index = 0; index < span.x * span.y; index++) {
    vec3 value = texelFetch(image, from + ivec2(index % span.x, index / span.x), 0).rgb;
    count.r += float(any(greaterThan(floatBitsToUint(value) & 0x7fffffffu, uvec3(0x7f800000u))));
  }
}
