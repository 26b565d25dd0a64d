// Temporal anti-aliasing (Karis 2014, Salvi 2016): each frame samples another spot in the pixel, and a
// running average gathers them. Every step below cures one artefact; switch it off to see which.
#include "lib/camera.glsl"
#include "lib/color.glsl"
#include "lib/frame.glsl"
#include "lib/math.glsl"
#include "taa/history.glsl"

uniform sampler2D lit;
uniform sampler2D velocity;
uniform sampler2D depth;
uniform sampler2D history; // @previous radiance

uniform float feedback;   // @param 0.92 [0, 0.99] The history's share. Low flickers; high is slow to follow.
uniform bool reproject;   // @param true Follows each surface back along its velocity. Off: motion smears.
uniform bool clip;        // @param true Drops history that no longer fits. Off: marbles leave trails.
uniform float deviations; // @param 1.25 [0.25, 4] How far history may stray. Low flickers; high ghosts.
uniform bool toneMap;     // @param true Averages compressed colours. Off: bright edges stay jagged.
uniform bool unjitter;    // @param true Weighs samples by where they really fell. Off: the picture shakes.
uniform bool sharpen;     // @param true Reads history through a spline. Off: what moves goes soft.

in vec2 uv;
out vec4 radiance; // Linear light after anti-aliasing.

const ivec2 TAPS[5] = ivec2[](ivec2(0, 0), ivec2(-1, 0), ivec2(1, 0), ivec2(0, -1), ivec2(0, 1));

// Into the space where colours are averaged, and back. In YCoCg a box fits a set of colours more tightly.
vec3 encode(vec3 rgb) { return toYCoCg(toneMap ? rgb / (1.0 + max3(rgb)) : rgb); }
vec3 decode(vec3 color) {
  vec3 rgb = max(fromYCoCg(color), 0.0);
  return toneMap ? rgb / max(1.0 - max3(rgb), 1e-5) : rgb;
}

// Pulls a colour straight toward the box's centre until it is inside. Clamping each axis would shift its hue.
vec3 clipToBox(vec3 color, vec3 centre, vec3 extent) {
  vec3 offset = color - centre;
  return centre + offset / max(max3(abs(offset) / (extent + 1e-4)), 1.0);
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 filtered = vec4(0.0);
  vec3 mean = vec3(0.0);
  vec3 meanSquare = vec3(0.0);
  ivec2 nearest = pixel;
  float nearestDepth = 1.0;

  // Look at the pixel and its four neighbours.
  for (int tap = 0; tap < 5; tap++) {
    ivec2 at = clamp(pixel + TAPS[tap], ivec2(0), ivec2(resolution) - 1);
    vec3 color = encode(finiteLight(texelFetch(lit, at, 0).rgb));
    mean += color / 5.0;
    meanSquare += color * color / 5.0;

    // Estimate the colour at the pixel's true centre, from samples that the jitter has moved off it.
    vec2 away = vec2(TAPS[tap]) - jitter * resolution;
    filtered += (unjitter ? exp(-6.0 * dot(away, away)) : float(tap == 0)) * vec4(color, 1.0);

    // An edge belongs to the nearer surface, so that is the one whose motion to follow.
    float tapDepth = texelFetch(depth, at, 0).r;
    if (tapDepth < nearestDepth) {
      nearestDepth = tapDepth;
      nearest = at;
    }
  }

  // Fetch what this surface looked like a frame ago.
  vec2 before = reproject && !isStill ? uv - texelFetch(velocity, nearest, 0).xy : uv;
  vec3 past = textureLod(history, before, 0.0).rgb;
  if (sharpen && before != uv) past = sampleCatmullRom(history, before);
  past = encode(past);

  // If that is unlike anything here now, it was another surface: pull it in.
  vec3 deviation = sqrt(max(meanSquare - mean * mean, 0.0));
  if (clip) past = clipToBox(past, mean, deviations * deviation);

  // Blend. A young history counts for the frames that it has, and one from off screen for nothing.
  float kept = min(feedback, float(historyLength) / float(historyLength + 1));
  if (before != clamp(before, 0.0, 1.0)) kept = 0.0;
  radiance = vec4(finiteLight(decode(mix(filtered.rgb / filtered.a, past, kept))), 1.0);
}
