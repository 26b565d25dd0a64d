// Every full-screen pass draws one triangle, large enough to cover its target.
out vec2 uv; // From (0, 0) at the bottom left to (1, 1) at the top right.

void main() {
  uv = 2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1);
  gl_Position = vec4(2.0 * uv - 1.0, 0.0, 1.0);
}
