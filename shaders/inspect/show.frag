// The inspector: shows any buffer, or copies it exactly. It is part of the page, not of the frame, so it
// includes nothing and is read only when the server starts.
uniform sampler2D image;
uniform sampler3D volume;
uniform bool isVolume;
uniform int view;
uniform vec2 sheetSize;  // The size of the image, or of the volume's slices laid in rows.
uniform vec2 resolution;
uniform vec2 clipPlanes;

out vec4 shown;

const int RAW = -1, DISPLAY = 0, LIGHT = 1, GREY = 2, SIGNED = 3, DEPTH = 4, VELOCITY = 5;

vec4 fetch(ivec2 texel) {
  if (!isVolume) return texelFetch(image, texel, 0);
  ivec3 size = textureSize(volume, 0);
  ivec2 tile = texel / size.xy;
  int slice = tile.y * (int(sheetSize.x) / size.x) + tile.x;
  return slice < size.z ? texelFetch(volume, ivec3(texel - tile * size.xy, slice), 0) : vec4(0.0);
}

vec3 colorOf(vec4 value) {
  if (view == LIGHT) return pow(clamp(value.rgb, 0.0, 1.0), vec3(1.0 / 2.2));
  if (view == GREY) return value.rrr;
  if (view == SIGNED) return 0.5 * value.rgb + 0.5;
  // Near is bright, in even steps of distance.
  if (view == DEPTH) return vec3(1.0 - clipPlanes.x / mix(clipPlanes.y, clipPlanes.x, value.r));
  // Grey is still, red goes right and green goes up.
  if (view == VELOCITY) return vec3(0.5 + 4.0 * sign(value.xy) * sqrt(abs(value.xy)), 0.5);
  return value.rgb;
}

void main() {
  if (view == RAW) {
    shown = fetch(ivec2(gl_FragCoord.xy * sheetSize / resolution));
    return;
  }

  // Fit the sheet into the target. A slot's constant is one texel, and fills it.
  vec2 scale = sheetSize / resolution;
  if (sheetSize != vec2(1.0)) scale = vec2(max(scale.x, scale.y));
  vec2 centre = (gl_FragCoord.xy - 0.5 * resolution) * scale + 0.5 * sheetSize;

  // Average over the texels under this pixel, so that a thumbnail does not sparkle.
  int taps = clamp(int(ceil(scale.x)), 1, 3);
  vec3 sum = vec3(0.0);
  for (int tap = 0; tap < taps * taps; tap++) {
    vec2 at = centre + ((vec2(tap % taps, tap / taps) + 0.5) / float(taps) - 0.5) * scale;
    if (at == clamp(at, vec2(0.0), sheetSize - 0.001)) sum += clamp(colorOf(fetch(ivec2(at))), 0.0, 1.0);
  }
  shown = vec4(sum / float(taps * taps), 1.0);
}
