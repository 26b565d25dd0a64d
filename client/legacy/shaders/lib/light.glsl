// The lamp: a disc of even radiance that shines to one side.
#include "lib/math.glsl"

uniform vec3 lightPosition;       // The centre of the disc.
uniform vec3 lightDirection;      // The way that it faces.
uniform float lightRadius;        // In metres.
uniform vec3 lightRadiance;       // In W/sr/m².
uniform mat4 lightViewProjection; // From the world to the shadow map's clip space.

// The light that falls on a surface from the lamp, if nothing is in the way.
// The form factor of a disc has a closed form, exact while all of the disc is above the surface's horizon.
vec3 lampIrradiance(vec3 position, vec3 normal) {
  // Split the offset from the disc into a height below its plane, and the rest.
  float height = dot(position - lightPosition, lightDirection);
  if (height <= 1e-3 * lightRadius) return vec3(0.0);
  vec3 sideways = position - lightPosition - height * lightDirection;

  // The form factors of a surface that faces the disc's plane, and of one that faces its axis.
  float radius2 = square(lightRadius);
  float sum = square(height) + dot(sideways, sideways) + radius2;
  float root = sqrt(max(square(sum) - 4.0 * dot(sideways, sideways) * radius2, 1e-20));
  vec3 towardPlane = -lightDirection * 0.5 * (1.0 - (sum - 2.0 * radius2) / root);
  vec3 towardAxis = -sideways * 2.0 * height * radius2 / (root * (sum + root));

  // Together they are a vector, and any other surface gets its share by a dot product.
  vec3 toward = towardPlane + towardAxis;
  float size = length(toward), cosine = dot(normal, toward) / max(size, 1e-20);

  // A disc that has partly set still gives light: fade it out as a ball of its size would.
  float sine = min(sqrt(size), 0.3);
  if (cosine < sine) cosine = square(max(cosine + sine, 0.0)) / (4.0 * sine + 1e-20);
  return PI * lightRadiance * size * cosine;
}

// Where a point lies in the shadow map: uv, and the depth to compare with.
vec3 shadowCoordinates(vec3 position) {
  vec4 clip = lightViewProjection * vec4(position, 1.0);
  return 0.5 * clip.xyz / clip.w + 0.5;
}
