// Draws lines over the picture. A technique's vertex shader says where each goes, by running its real code.
#include "sketch/sketch.glsl"
#include "vct/coarse.glsl"

struct Stroke {
  vec3 from, to; // In the world. Where they are equal, it is a dot.
  vec3 color;
  float width;   // In pixels of a picture 500 high.
};

const vec3 WHITE = vec3(1.0), YELLOW = vec3(1.0, 0.85, 0.1), BLUE = vec3(0.1, 0.8, 1.0);
const Stroke NO_STROKE = Stroke(vec3(0.0), vec3(0.0), WHITE, 0.0);

Stroke strokeAt(int index, vec3 position, vec3 n);

flat out vec4 ink;     // The colour, and half the width in pixels.
flat out vec4 segment; // Both ends, in pixels.

// Where an end of a line shows, once it is cut off at the near plane.
vec2 pixelOf(vec4 end, vec4 other) {
  if (end.w < clipPlanes.x) end = mix(end, other, (clipPlanes.x - end.w) / (other.w - end.w));
  return (0.5 * end.xy / end.w + 0.5) * resolution;
}

void main() {
  // The first triangle copies the picture. After it, each stroke has two.
  ink = segment = vec4(0.0);
  gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0);
  float surfaceDepth = texelFetch(depth, sketchedPixel(), 0).r;
  if (gl_VertexID < 3 || surfaceDepth == 1.0) return;

  vec3 position = worldPosition((vec2(sketchedPixel()) + 0.5) / frameSize, surfaceDepth);
  vec3 n = normalize(texelFetch(normal, sketchedPixel(), 0).xyz);
  int index = (gl_VertexID - 3) / 6, corner = (gl_VertexID - 3) % 6;
  Stroke stroke = Stroke(position, position, WHITE, 7.0);
  if (index > 0) stroke = strokeAt(index - 1, position, n);
  vec4 from = viewProjection * vec4(stroke.from, 1.0), to = viewProjection * vec4(stroke.to, 1.0);
  if (stroke.width == 0.0 || max(from.w, to.w) < clipPlanes.x) return;

  ink = vec4(stroke.color, 0.5 * stroke.width * max(resolution.y / 500.0, 1.0));
  segment = vec4(pixelOf(from, to), pixelOf(to, from));
  vec2 along = (ink.w + 1.0) * normalize(segment.zw - segment.xy + vec2(1e-3, 0.0));
  vec2 aside = (corner % 2 == 0 ? 1.0 : -1.0) * vec2(-along.y, along.x);
  vec2 pixel = aside + (corner == 0 || corner == 1 || corner == 3 ? segment.xy - along : segment.zw + along);
  gl_Position.xy = 2.0 * pixel / resolution - 1.0;
}
