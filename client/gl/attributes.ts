/** The inputs that a vertex shader can name, with their fixed locations: see lib/instance.glsl. */

export const VERTEX_ATTRIBUTES = {
  vertexPosition: { location: 0, floats: 3 },
  vertexNormal: { location: 1, floats: 3 },
  vertexUv: { location: 2, floats: 2 },
  vertexArea: { location: 3, floats: 1 },
  // The same location, for a shader that takes points and triangles alike: see engine/mesh.glsl.
  vertexMotionOrArea: { location: 3, floats: 3 },
  vertexColor: { location: 15, floats: 3 },
} as const;

/** Each object's data is eleven vec4s in a row, and they take the locations from 4 up. */
export const INSTANCE_ATTRIBUTES = {
  model: { location: 4 },
  previousModel: { location: 8 },
  materialAlbedo: { location: 12 },
  materialEmission: { location: 13 },
  materialFinish: { location: 14 },
} as const;

export const FIRST_INSTANCE_LOCATION = 4;
export const INSTANCE_VECTORS = 11;
