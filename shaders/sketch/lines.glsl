// Draws lines over the picture. A technique's vertex shader says where each
// goes, by running its real code at one pixel.
#include "engine/gbuffer.glsl"
#include "sketch/sketch.glsl"

struct Line {
  vec3 fromWS;
  vec3 toWS;   // Where the two are equal, it is a dot.
  vec3 color;
  float width; // In pixels of a picture 500 high.
};

const vec3 WHITE = vec3(1.0);
const vec3 YELLOW = vec3(1.0, 0.85, 0.1);
const vec3 BLUE = vec3(0.1, 0.8, 1.0);
const Line NO_LINE = Line(vec3(0.0), vec3(0.0), WHITE, 0.0);

// The includer defines this. It is given the surface at the sketched pixel.
Line lineAt(int index, vec3 positionWS, vec3 n);

flat out vec4 ink;     // The colour, and half the width in pixels.
flat out vec4 segment; // Both ends, in pixels.

// Where an end of a line shows, once it is clipped to the near plane.
vec2 endPixel(vec4 end, vec4 other) {
  float near = clipPlanes.x;
  if (end.w < near) end = mix(end, other, (near - end.w) / (other.w - end.w));
  return (0.5 * end.xy / end.w + 0.5) * resolution;
}

void main() {
  // The first triangle copies the picture. After it, each line has two.
  ink = vec4(0.0);
  segment = vec4(0.0);
  vec2 fullScreen = vec2(gl_VertexID == 1, gl_VertexID == 2);
  gl_Position = vec4(4.0 * fullScreen - 1.0, 0.0, 1.0);
  if (gl_VertexID < 3 || isBackground(sketchedPixel())) return;

  vec3 positionWS = gbufferPositionWS(sketchedPixel());
  vec3 n = normalize(gbufferNormalWS(sketchedPixel()));
  int index = (gl_VertexID - 3) / 6;
  Line line = Line(positionWS, positionWS, WHITE, 7.0);
  if (index > 0) line = lineAt(index - 1, positionWS, n);
  vec4 from = viewProjection * vec4(line.fromWS, 1.0);
  vec4 to = viewProjection * vec4(line.toWS, 1.0);
  if (line.width == 0.0 || max(from.w, to.w) < clipPlanes.x) return;

  ink = vec4(line.color, 0.5 * line.width * max(resolution.y / 500.0, 1.0));
  segment = vec4(endPixel(from, to), endPixel(to, from));

  // The corners of a quad that encloses the line with its round ends.
  int corner = (gl_VertexID - 3) % 6;
  vec2 direction = normalize(segment.zw - segment.xy + vec2(1e-3, 0.0));
  vec2 along = (ink.w + 1.0) * direction;
  vec2 across = (corner % 2 == 0 ? 1.0 : -1.0) * vec2(-along.y, along.x);
  bool isAtStart = corner == 0 || corner == 1 || corner == 3;
  vec2 pixel = across + (isAtStart ? segment.xy - along : segment.zw + along);
  gl_Position.xy = 2.0 * pixel / resolution - 1.0;
}
