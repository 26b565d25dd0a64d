// The baked transfer, as long lists in textures. A row is one transfer vector.
// Each vertex has a row for diffuse light. With glossy transfer, the rows of
// its matrix follow. client/render/providers/transfer/bake.ts bakes them.
uniform int transferRows;  // For each vertex.
uniform int transferTerms; // In each row.
uniform bool isColored;    // Interreflection colours it: a term fills a texel.

vec4 fetchEntry(sampler2D list, int index) {
  int width = textureSize(list, 0).x;
  return texelFetch(list, ivec2(index % width, index / width), 0);
}

// tᵢ of a row: how much of the light's term i reaches it.
vec3 transferCoefficient(sampler2D transfer, int row, int i) {
  int index = row * transferTerms + i;
  if (isColored) return fetchEntry(transfer, index).rgb;
  return vec3(fetchEntry(transfer, index / 4)[index % 4]);
}
