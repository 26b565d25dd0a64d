// Inks a line of sketch/lines.glsl, with round ends and smooth edges.
uniform sampler2D screen;

uniform float dim; // @param 0 [0, 0.9] Darkens the picture, so that the drawing stands out.

flat in vec4 ink;
flat in vec4 segment;

out vec4 sketched; // @replaces screen @format rgba8 @view display The picture, with a drawing over it.

void main() {
  sketched = texelFetch(screen, ivec2(gl_FragCoord.xy), 0);
  sketched.rgb *= 1.0 - dim;
  if (ink.w == 0.0) return;

  vec2 offset = gl_FragCoord.xy - segment.xy, line = segment.zw - segment.xy;
  float away = distance(offset, line * clamp(dot(offset, line) / max(dot(line, line), 1e-6), 0.0, 1.0));
  float cover = min(ink.w + 0.5 - away, 1.0);
  if (cover < 0.25) discard;
  sketched.rgb = mix(sketched.rgb, ink.rgb, cover);
}
