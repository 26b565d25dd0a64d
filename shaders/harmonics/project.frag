// Then add up the rows. A whole environment is now a hundred colours.
uniform sampler2D harmonicRows;

out vec4 harmonics; // @size 100x1 @format rgba32f @view signed @baked The environment's coefficients.

void main() {
  harmonics = vec4(0.0, 0.0, 0.0, 1.0);
  for (int row = 0; row < 128; row++) harmonics += texelFetch(harmonicRows, ivec2(gl_FragCoord.x, row), 0);
}
