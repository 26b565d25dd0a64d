// Tabulates the BRDF of one pixel's material in the plane of incidence, with
// the D, G and F that light it. plot.frag draws the result.
#include "engine/brdf/disney.glsl"
#include "engine/gbuffer_surface.glsl"
#include "sketch/sketch.glsl"

// @param 45 [0, 89 °] Between the arriving light and the normal.
uniform float angle;

in vec2 uv;
// @size 512x1 @format rgba32f The BRDF toward each angle, from -90° to 90°.
out vec4 lobe;

void main() {
  SurfaceData s = gbufferSurface(sketchedPixel());
  s.roughness = max(s.roughness, 0.05); // A perfect mirror's lobe is a line.

  // The angles of the light and of the viewer from the normal, which is +z.
  float thetaL = radians(angle);
  float thetaV = PI * (uv.x - 0.5);
  vec3 l = vec3(-sin(thetaL), 0.0, cos(thetaL));
  vec3 v = vec3(sin(thetaV), 0.0, cos(thetaV));

  // Alpha tells the plot where the light comes from.
  lobe = vec4(disneyBrdf(s, l, v), thetaL);
}
