// The loop budget, vertex stage. See budget.glsl.
flat out int tb_spentLoop;

void main() {
  // An audit cannot thin out vertices as it does pixels, so they get less.
  tb_refuel(tb_budget / 30);
  tb_main();

  // A vertex can report only through a pixel, so its triangle is made to cover some.
  tb_spentLoop = tb_loop;
  if (tb_loop > 0 && tb_isAudit) {
    gl_Position = vec4(4.0 * vec2(equal(ivec2(gl_VertexID % 3), ivec2(1, 2))) - 1.0, 0.0, 1.0);
    gl_PointSize = 4.0;
  }
}
