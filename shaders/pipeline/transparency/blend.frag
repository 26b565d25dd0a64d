// Lays what is transparent over the opaque picture (Porter and Duff 1984).
uniform sampler2D lit;
uniform sampler2D transparent;

out vec4 litWithGlass; // @replaces lit The same, with what is transparent.

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 over = texelFetch(transparent, pixel, 0);
  litWithGlass = over + (1.0 - over.a) * texelFetch(lit, pixel, 0);
}
