// Motion blur, step 3 (McGuire et al. 2012): a moving pixel should scatter its colour along its path.
// A shader can only gather, so each pixel searches along the fastest nearby motion for those that reach it.
#include "lib/camera.glsl"
#include "lib/math.glsl"
#include "lib/noise.glsl"
#include "motion_blur/motionBlur.glsl"

uniform sampler2D radiance;
uniform sampler2D velocity;
uniform sampler2D nearbyVelocity;
uniform sampler2D depth;

uniform int samples; // @param 12 [2, 32] Taps along the motion. Few are grainy.

out vec4 blurred; // Linear light after motion blur.

// How much of the time a pixel that is smeared by `smear` spends `gap` away from its place.
float cone(float gap, float smear) { return saturate(1.0 - gap / smear); }

// Whether it gets that far at all.
float cylinder(float gap, float smear) { return 1.0 - smoothstep(0.95 * smear, 1.05 * smear, gap); }

// 1 if depth a is in front of b or level with it, falling to 0 as it gets 2% farther.
float inFront(float a, float b) { return saturate(1.0 - (a - b) / (0.02 * b)); }

float smearAt(ivec2 pixel) { return max(length(smearOf(texelFetch(velocity, pixel, 0).xy)), 0.5); }
float depthAt(ivec2 pixel) { return linearDepth(texelFetch(depth, pixel, 0).r); }

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  blurred = texelFetch(radiance, pixel, 0);

  // Where nothing nearby moves by half a pixel, there is nothing to do.
  vec2 search = smearOf(texelFetch(nearbyVelocity, pixel / TILE, 0).xy);
  if (length(search) <= 0.5) return;

  // The faster this pixel moves, the less of its own colour stays here.
  float ownSmear = smearAt(pixel);
  float ownDepth = depthAt(pixel);
  vec4 sum = vec4(blurred.rgb, 1.0) / ownSmear;

  // Noise in the taps' places turns ghost copies into grain.
  float shift = gradientNoise(gl_FragCoord.xy);
  for (int tap = 0; tap < samples; tap++) {
    vec2 offset = search * (2.0 * (float(tap) + shift) / float(samples) - 1.0);
    ivec2 other = clamp(ivec2(gl_FragCoord.xy + offset), ivec2(0), ivec2(resolution) - 1);
    float gap = length(offset);
    float otherSmear = smearAt(other);
    float otherDepth = depthAt(other);

    // It counts if it passes in front of us, if we move and uncover it, or if both blur together.
    float weight = inFront(otherDepth, ownDepth) * cone(gap, otherSmear) +
                   inFront(ownDepth, otherDepth) * cone(gap, ownSmear) +
                   2.0 * cylinder(gap, otherSmear) * cylinder(gap, ownSmear);
    sum += weight * vec4(texelFetch(radiance, other, 0).rgb, 1.0);
  }
  blurred = vec4(sum.rgb / sum.a, 1.0);
}
