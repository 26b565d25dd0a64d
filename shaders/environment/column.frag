// Then add up the rows' totals, from the bottom.
uniform sampler2D environmentRows;

out float environmentColumn; // @size 128x1 @format r32f @view grey @baked The light in all rows up to each.

void main() {
  int last = textureSize(environmentRows, 0).x - 1;
  environmentColumn = 0.0;
  for (int row = 0; row <= int(gl_FragCoord.x); row++) {
    environmentColumn += texelFetch(environmentRows, ivec2(last, row), 0).r;
  }
}
