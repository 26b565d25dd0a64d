import type { ReadonlyVec3 } from "gl-matrix";

/** Indexed triangles, counter-clockwise when seen from the front. A mesh never changes once made. */
export interface Mesh {
  positions: Float32Array;
  normals: Float32Array;
  uvs: Float32Array;
  /** Linear RGB that multiplies the albedo. Without it, white. */
  colors?: Float32Array;
  /** Where it bends: how far each vertex has moved since the frame before. */
  motions?: Float32Array;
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

/** One mesh of several. Where only some have colours, the others are white. */
export function joined(meshes: readonly Mesh[]): Mesh {
  if (meshes.length === 1) return meshes[0];
  const total = (name: keyof Mesh): number => meshes.reduce((sum, mesh) => sum + mesh[name]!.length, 0);
  const [positions, normals, uvs] = (["positions", "normals", "uvs"] as const).map((name) =>
    new Float32Array(total(name))
  );
  const colors = meshes.some((mesh) => mesh.colors) ? new Float32Array(positions.length).fill(1) : undefined;
  const indices = new Uint32Array(total("indices"));
  let [vertices, corners] = [0, 0];
  for (const mesh of meshes) {
    positions.set(mesh.positions, 3 * vertices);
    normals.set(mesh.normals, 3 * vertices);
    uvs.set(mesh.uvs, 2 * vertices);
    if (mesh.colors) colors!.set(mesh.colors, 3 * vertices);
    for (const vertex of mesh.indices) indices[corners++] = vertices + vertex;
    vertices += mesh.positions.length / 3;
  }
  return { positions, normals, uvs, ...colors && { colors }, indices };
}

/** For each vertex, the mean normal of the triangles that share it, weighted by their areas. */
export function vertexNormals(positions: Float32Array, indices: Uint32Array): Float32Array {
  const [p, normals] = [positions, new Float32Array(positions.length)];
  for (let at = 0; at < indices.length; at += 3) {
    const [a, b, c] = [3 * indices[at], 3 * indices[at + 1], 3 * indices[at + 2]];
    for (let i = 0; i < 3; i++) {
      const [j, k] = [(i + 1) % 3, (i + 2) % 3];
      const part = (p[b + j] - p[a + j]) * (p[c + k] - p[a + k]) -
        (p[b + k] - p[a + k]) * (p[c + j] - p[a + j]);
      normals[a + i] += part;
      normals[b + i] += part;
      normals[c + i] += part;
    }
  }
  for (let at = 0; at < normals.length; at += 3) {
    const length = Math.hypot(normals[at], normals[at + 1], normals[at + 2]);
    for (let i = 0; i < 3; i++) normals[at + i] = length > 0 ? normals[at + i] / length : Number(i === 1);
  }
  return normals;
}
