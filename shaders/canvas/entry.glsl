// Calls a Shadertoy shader. It comes after each file of the canvas, and its names stay out of their way.
out vec4 tb_canvas;

void main() {
  vec4 tb_color = vec4(0.0);
  mainImage(tb_color, gl_FragCoord.xy);
  tb_canvas = tb_color;
}
