// Depth peeling (Everitt 2001): throws away the nearest surface, so that the depth test keeps the second.
uniform sampler2D firstDepth;

void main() {
  if (gl_FragCoord.z <= texelFetch(firstDepth, ivec2(gl_FragCoord.xy), 0).r + 2e-7) discard;
}
