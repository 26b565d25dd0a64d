// What the worker baked, as long lists in textures. client/transfer/bake.ts has the method.
uniform int transferRows;   // For each vertex: one for matte light, then for glossy one for each term.
uniform int transferTerms;  // In each row.
uniform bool isColored;     // Light that bounces takes on colour, so each term has a texel of its own.

vec4 entryOf(sampler2D list, int index) {
  int width = textureSize(list, 0).x;
  return texelFetch(list, ivec2(index % width, index / width), 0);
}

// How much of one term of the light reaches a row.
vec3 transferOf(sampler2D transfer, int row, int term) {
  int index = row * transferTerms + term;
  return isColored ? entryOf(transfer, index).rgb : vec3(entryOf(transfer, index / 4)[index % 4]);
}
