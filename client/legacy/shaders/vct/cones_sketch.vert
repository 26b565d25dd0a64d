// Draws the cones of one point, each as far as it is half blocked, and in the colour of what it found.
#include "sketch/strokes.glsl"
#include "vct/cones.glsl"
#include "vct/trace.glsl"

const int SIDES = 16, STROKES = SIDES + 4;

Stroke strokeAt(int index, vec3 position, vec3 n) {
  int cone = index / STROKES, part = index % STROKES;
  if (cone > ring) return NO_STROKE;
  vec3 direction = coneDirection(frameAround(n), cone, 0.0), apex = toVoxels(position) + offset * n;
  float spread = tan(radians(0.5 * aperture));

  // Find that length by bisection. A cone that escapes is drawn half the volume long.
  vec4 found;
  float reach = 0.25 * float(voxelCount), blocked;
  for (float change = 0.5 * reach; change > 0.4; change *= 0.5) {
    found = traceCone(apex, direction, spread, vec4(0.0), reach, blocked);
    reach += blocked < 0.5 ? change : -change;
  }

  vec3 color = mix(sqrt((found.rgb + 1e-6) / (max3(found.rgb) + 1e-6)), WHITE, 0.1);
  vec2 angles = 2.0 * PI * (part < SIDES ? vec2(part, part + 1) / float(SIDES) : vec2(part) / 4.0);
  mat3 frame = reach * voxelSize * frameAround(direction);
  vec3 start = volumeCorner + voxelSize * apex;
  vec3 from = start + frame * vec3(spread * cos(angles.x), spread * sin(angles.x), 1.0);
  vec3 to = start + frame * vec3(spread * cos(angles.y), spread * sin(angles.y), 1.0);
  return Stroke(part < SIDES ? from : start, to, color, part < SIDES ? 2.5 : 1.2);
}
