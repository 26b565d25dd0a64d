// Aims the cones of vct/cones.frag: one along the normal, and a ring round it.
#include "lib/math.glsl"

uniform int ring;       // @param 5 [3, 16] Cones in the ring round the central one.
uniform float tilt;     // @param 60 [20, 80 °] How far the ring leans from the normal.
uniform float aperture; // @param 60 [10, 90 °] Narrow cones are sharp but blotchy; wide ones blur.
uniform float offset;   // @param 1.5 [0, 4 voxels] Lifts the apex. At 0 a surface meets its own voxels.

// The last cone, number `ring`, is the central one. `turn` turns the ring by a share of one gap.
vec3 coneDirection(mat3 frame, int cone, float turn) {
  float lean = radians(tilt), around = 2.0 * PI * (float(cone) + turn) / float(ring);
  return cone == ring ? frame[2] : frame * vec3(sin(lean) * vec2(sin(around), cos(around)), cos(lean));
}
