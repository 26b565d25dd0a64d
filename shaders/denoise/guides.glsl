// The denoiser works on illumination: the light that a surface reflects, over its colour. Maps and
// glowing things are left out and put back afterwards, so no filter can blur them.
#include "lib/camera.glsl"
#include "lib/color.glsl"
#include "lib/frame.glsl"

uniform sampler2D normal;
uniform sampler2D depth;

// Black would divide by zero, and still has highlights.
vec3 safeAlbedo(vec3 albedo) {
  return albedo + 0.03;
}

// The surface at a pixel: its normal, and in w its distance along the camera's axis.
vec4 guideAt(ivec2 pixel) {
  return vec4(texelFetch(normal, pixel, 0).xyz, linearDepth(texelFetch(depth, pixel, 0).r));
}
