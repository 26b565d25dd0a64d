// Accumulation: the running mean of every sample since something last changed. It needs 32-bit floats,
// since in 16 bits the thousandth sample would be too small a step to count.
uniform sampler2D pathSample;
uniform sampler2D pathAlbedo;
uniform sampler2D pathEmission;
uniform sampler2D before;         // @previous accumulated
uniform sampler2D albedoBefore;   // @previous meanAlbedo
uniform sampler2D emissionBefore; // @previous meanEmission

uniform int sampleIndex; // 0 starts anew.

out vec4 accumulated;  // @format rgba32f The mean radiance. Alpha is the number of samples.
out vec4 meanAlbedo;   // The mean colour of the first surfaces, for the denoiser.
out vec4 meanEmission; // The mean of the light seen directly, for the denoiser.

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  accumulated = sampleIndex == 0 ? vec4(0.0) : texelFetch(before, pixel, 0);
  meanAlbedo = sampleIndex == 0 ? vec4(0.0) : texelFetch(albedoBefore, pixel, 0);
  meanEmission = sampleIndex == 0 ? vec4(0.0) : texelFetch(emissionBefore, pixel, 0);

  // Pass over a pixel whose tile was not traced. So too one NaN or infinity, which would stay for good.
  vec4 added = texelFetch(pathSample, pixel, 0);
  bool isFinite = all(lessThan(floatBitsToUint(added) & 0x7fffffffu, uvec4(0x7f800000u)));
  if (added.a == 0.0 || !isFinite) return;

  float share = 1.0 / ++accumulated.a;
  accumulated.rgb += share * (added.rgb - accumulated.rgb);
  meanAlbedo += share * (texelFetch(pathAlbedo, pixel, 0) - meanAlbedo);
  meanEmission += share * (min(texelFetch(pathEmission, pixel, 0), 60000.0) - meanEmission);
}
