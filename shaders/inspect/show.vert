// The inspector has its own triangle, so that a mistake in lib/fullscreen.vert cannot blind it.
void main() {
  gl_Position = vec4(4.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1) - 1.0, 0.0, 1.0);
}
