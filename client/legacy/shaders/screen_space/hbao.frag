// Horizon-based ambient occlusion (Bavoil, Sainz and Dimitrov 2008): takes the depth buffer for a landscape,
// and walks out in a few directions to find how high the horizon stands in each.
#include "screen_space/surfaces.glsl"

uniform int directions;  // @param 4 [1, 16] For each pixel. The blur makes nine times as many of them.
uniform int steps;       // @param 6 [1, 32] In each direction. With few, thin things are stepped over.
uniform float radius;    // @param 0.6 [0.02, 2 m] What lies further away does not occlude.
uniform float angleBias; // @param 6 [0, 45 °] A lower horizon is ignored. At 0, a mesh's facets show.
uniform bool attenuate;  // @param true Counts what is far for less. Off: dark halos round everything.

out float occlusion; // @format r16f @view grey The share of ambient light that reaches the surface.

// The sky of one slice, from the view direction down to an angle, weighted by the cosine to the normal
// (Jimenez et al. 2016). `n` is the normal in that slice: toward the camera, and along the walk.
float skyWithin(float angle, vec2 n) {
  return n.x * square(sin(angle)) + n.y * (angle - 0.5 * sin(2.0 * angle));
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  occlusion = 1.0;
  if (texelFetch(depth, pixel, 0).r == 1.0) return;

  vec3 n = normalize(texelFetch(normal, pixel, 0).xyz), position = positionAt(pixel);
  vec3 toCamera = normalize(cameraPosition - position);
  float reach = radius * metre, width = pixelWidth(position);
  for (int direction = 0; direction < directions; direction++) {
    // A line on the screen is a slice of the world through the camera.
    vec3 random = interleaved(direction, directions, pixel, frameShift());
    vec3 way = frameAround(toCamera) * vec3(toDisc(vec2(1.0, random.x)), 0.0);
    vec2 walk = toScreen(position + width * way).xy - gl_FragCoord.xy;
    vec2 inSlice = vec2(max(dot(n, toCamera), 1e-3), dot(n, way));

    // The horizon starts at our own tangent. Its angle is taken from the view direction.
    float horizon = max(atan(inSlice.x, -inSlice.y) - radians(angleBias), 0.0);
    for (int stride = 0; stride < steps; stride++) {
      vec2 point = gl_FragCoord.xy + reach / width * (float(stride) + random.y) / float(steps) * walk;
      if (!isOnScreen(vec3(point, 0.0))) break;
      vec3 offset = (positionAt(ivec2(point)) - position) / reach;
      float away = length(offset), angle = acos(clamp(dot(offset, toCamera) / (away + 1e-6), -1.0, 1.0));
      if (angle >= horizon || dot(offset, n) <= 0.05 * away + 1e-3 || (attenuate && away > 1.0)) continue;

      // The horizon has risen, and hides another strip of sky.
      float strip = skyWithin(horizon, inSlice) - skyWithin(angle, inSlice);
      occlusion -= strip * (attenuate ? 1.0 - away * away : 1.0) / float(directions);
      horizon = angle;
    }
  }
  occlusion = saturate(occlusion);
}
