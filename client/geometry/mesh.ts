import type { ReadonlyVec3 } from "gl-matrix";

/** Indexed triangles, counter-clockwise when seen from the front. A mesh never changes once made. */
export interface Mesh {
  positions: Float32Array;
  normals: Float32Array;
  uvs: Float32Array;
  /** Linear RGB that multiplies the albedo. Without it, white. */
  colors?: Float32Array;
  indices: Uint32Array;
}

export interface Vertex {
  position: ReadonlyVec3;
  normal: ReadonlyVec3;
  uv: readonly [number, number];
}

export function meshOf(vertices: Vertex[], indices: number[] = vertices.map((_, index) => index)): Mesh {
  return {
    positions: new Float32Array(vertices.flatMap(({ position }) => [...position])),
    normals: new Float32Array(vertices.flatMap(({ normal }) => [...normal])),
    uvs: new Float32Array(vertices.flatMap(({ uv }) => uv)),
    indices: new Uint32Array(indices),
  };
}

export function cornersOf({ positions, indices }: Mesh, triangle: number): ReadonlyVec3[] {
  return [0, 1, 2].map((corner) => {
    const at = 3 * indices[3 * triangle + corner];
    return [positions[at], positions[at + 1], positions[at + 2]];
  });
}

/** One mesh of several. It has colours if they all do. */
export function joined(meshes: readonly Mesh[]): Mesh {
  const all = (name: "positions" | "normals" | "uvs" | "colors"): Float32Array =>
    new Float32Array(meshes.flatMap((mesh) => [...mesh[name]!]));
  let vertexCount = 0;
  const indices = meshes.flatMap((mesh) => {
    const first = vertexCount;
    vertexCount += mesh.positions.length / 3;
    return [...mesh.indices].map((vertex) => first + vertex);
  });
  return {
    positions: all("positions"),
    normals: all("normals"),
    uvs: all("uvs"),
    ...meshes.every((mesh) => mesh.colors) && { colors: all("colors") },
    indices: new Uint32Array(indices),
  };
}
