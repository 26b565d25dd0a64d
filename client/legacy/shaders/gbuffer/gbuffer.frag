// G-buffer: records the nearest surface at each pixel, so that later passes need no geometry.
#include "lib/material.glsl"

uniform float mipBias; // @param -1 [-3, 3] Below 0, maps are sharper and rely on TAA; above, they blur.

in vec3 worldNormal;
in vec2 surfaceUv;
in vec4 clipNow;
in vec4 clipBefore;
flat in vec3 tint;
flat in vec3 glow;

layout(location = 0) out vec4 albedo;   // The share of light that is reflected. Alpha is 1 on a surface.
layout(location = 1) out vec4 normal;   // @view signed The unit normal, in the world.
layout(location = 2) out vec4 emission; // The radiance that the surface gives off by itself.
layout(location = 3) out vec2 velocity; // @format rg16f @view velocity Motion since the last frame, in uv.

void main() {
  albedo = vec4(tint * texture(albedoMap, surfaceUv, mipBias).rgb, 1.0);
  normal = vec4(normalize(worldNormal), 1.0);
  emission = vec4(glow, 1.0);

  // Divide by w here, at the pixel: positions after the division do not interpolate.
  // A point that was behind the camera has no place in the last frame, so it counts as still.
  velocity = clipBefore.w > 0.0 ? 0.5 * (clipNow.xy / clipNow.w - clipBefore.xy / clipBefore.w) : vec2(0.0);
}
