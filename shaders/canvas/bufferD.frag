// Buffer D runs once a channel is bound to it. Its own channels can read its last frame.
void mainImage(out vec4 fragColor, in vec2 fragCoord) {
  fragColor = vec4(0.0);
}
