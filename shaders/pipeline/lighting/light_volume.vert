// Light volumes (Hargreaves and Harris 2004): each light is drawn as a
// rectangle over just those pixels that its range can reach. The cost then
// follows the pixels that are lit, and not the number of lights.
#include "engine/punctual_lights.glsl"
#include "lib/camera.glsl"

flat out int lightIndex;

const vec2 CORNERS[6] = vec2[](vec2(0, 0), vec2(1, 0), vec2(1, 1),
                               vec2(0, 0), vec2(1, 1), vec2(0, 1));

void main() {
  lightIndex = gl_VertexID / 6;
  Light light = getPunctualLight(lightIndex);
  vec3 centreVS = mat3(view) * (light.positionWS - cameraPosition);
  float nearest = -centreVS.z - light.range;
  float farthest = -centreVS.z + light.range;

  // A light without a range, or one round the camera, may reach any pixel.
  vec2 low = vec2(-1.0);
  vec2 high = vec2(1.0);
  bool hasRange = light.type != LIGHT_SUN && light.range > 0.0;
  if (hasRange && farthest < 0.0) high = low;
  if (hasRange && nearest > 0.0) {
    // Project the near and far faces of the box round its sphere.
    vec2 scale = vec2(projection[0][0], projection[1][1]);
    vec2 from = scale * (centreVS.xy - light.range);
    vec2 to = scale * (centreVS.xy + light.range);
    low = min(from / nearest, from / farthest);
    high = max(to / nearest, to / farthest);
  }
  gl_Position = vec4(mix(low, high, CORNERS[gl_VertexID % 6]), 0.0, 1.0);
}
