// Plots the buffer `lobe` in a corner: its distance from the middle is the square root of BRDF times cosine.
#include "lib/math.glsl"
#include "sketch/sketch.glsl"

uniform sampler2D screen;
uniform sampler2D lobe;

uniform float range; // @param 1.5 [0.1, 50 /sr] The value at the rim. White Lambert is the faint curve.

out vec4 plotted; // @replaces screen @format rgba8 @view display The picture, with the plot over it.

// 1 within `width` pixels of where `offset` is 0.
float line(float offset, float width) {
  return saturate(width - abs(offset));
}

void main() {
  plotted = texelFetch(screen, ivec2(gl_FragCoord.xy), 0);
  vec2 marked = (vec2(sketchedPixel()) + 0.5) / frameSize * resolution;
  plotted.rgb = mix(plotted.rgb, vec3(1.0), line(distance(gl_FragCoord.xy, marked) - 6.0, 1.5));

  float rim = 0.3 * min(resolution.x, resolution.y);
  vec2 point = gl_FragCoord.xy - vec2(1.05 * rim, resolution.y - 1.05 * rim);
  float away = length(point);
  if (point.y < -1.0 || away > rim + 1.0) return;

  float cosine = saturate(point.y / (away + 1e-6));
  vec4 value = texelFetch(lobe, ivec2(511.9 * saturate(0.5 + atan(point.x, abs(point.y)) / PI), 0), 0);
  vec3 color = mix(0.15 * plotted.rgb, vec3(0.9), saturate(rim * sqrt(value.rgb * cosine / range) - away));
  color = mix(color, vec3(0.5), line(away - rim * sqrt(cosine / PI / range), 0.8));
  color = mix(color, vec3(0.7), max(line(point.y, 1.5), line(away - rim, 1.0)));

  // The light comes in from the left.
  vec2 toLight = vec2(-sin(value.a), cos(value.a));
  float fromRay = distance(point, max(dot(point, toLight), 0.0) * toLight);
  plotted.rgb = mix(color, vec3(1.0, 0.85, 0.1), line(fromRay, 1.5));
}
