// The loop budget, fragment stage. See budget.glsl.
uniform vec2 tb_stride; // How many of the target's pixels each pixel of the audit stands for.

int tb_vertexLoop();
void tb_write(vec4 value); // To the shader's first output.

// Stands in for gl_FragCoord, so that the audit's grid spreads over the whole target.
vec4 tb_fragCoord() {
  return tb_isAudit ? vec4(floor(gl_FragCoord.xy * tb_stride) + 0.5, gl_FragCoord.zw) : gl_FragCoord;
}

// Stands in for discard, which would take the verdict with it.
void tb_discard() {
  if (!tb_isAudit) discard;
  tb_fuel = 0;
  tb_longest = 0x7fffffff;
}

void main() {
  tb_refuel(tb_budget);
  tb_loop = tb_vertexLoop();
  tb_main();
  if (tb_loop > 0) tb_write(tb_isAudit ? vec4(tb_loop) : vec4(1.0, 0.0, 1.0, 1.0));
  else if (tb_isAudit) discard;
}
