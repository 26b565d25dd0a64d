/** The lower level of the hierarchy: meshes as the tables that path/tables.glsl reads. */
import { mat3, type ReadonlyMat4, vec3 } from "gl-matrix";
import type { Mesh } from "../geometry/mesh.ts";
import { buildBvh, leafLink, leafOf, NODE_FLOATS, type Split } from "./bvh.ts";

/** A corner and its vertex; then twice an edge and the vertex at its end; then the piece that it is of. */
export const TRIANGLE_FLOATS = 16;
/** The normal and u; then the colour and v. */
export const VERTEX_FLOATS = 8;

export interface MeshTables {
  nodes: Float32Array;
  triangles: Float32Array;
  vertices: Float32Array;
}

export interface Piece {
  mesh: Mesh;
  /** Without one, the mesh stays in its own space. */
  matrix?: ReadonlyMat4;
}

/** One hierarchy over the triangles of all pieces. */
export function meshTablesOf(pieces: readonly Piece[], split: Split): MeshTables {
  const vertexCount = pieces.reduce((count, { mesh }) => count + mesh.positions.length / 3, 0);
  const triangleCount = triangleCountOf(pieces);
  const positions = new Float32Array(3 * vertexCount);
  const vertices = new Float32Array(VERTEX_FLOATS * vertexCount);
  const indices = new Uint32Array(3 * triangleCount);
  const owners = new Uint32Array(triangleCount);
  let [firstVertex, firstIndex] = [0, 0];
  pieces.forEach((piece, owner) => {
    const { mesh } = piece;
    place(piece, positions.subarray(3 * firstVertex), vertices.subarray(VERTEX_FLOATS * firstVertex));
    indices.set(mesh.indices.map((index) => index + firstVertex), firstIndex);
    owners.fill(owner, firstIndex / 3, (firstIndex += mesh.indices.length) / 3);
    firstVertex += mesh.positions.length / 3;
  });

  const { nodes, order } = buildBvh(boxesOf(positions, indices), split);
  const triangles = new Float32Array(TRIANGLE_FLOATS * triangleCount);
  order.forEach((triangle, slot) => {
    for (let corner = 0; corner < 3; corner++) {
      const [at, vertex] = [TRIANGLE_FLOATS * slot + 4 * corner, indices[3 * triangle + corner]];
      for (let axis = 0; axis < 3; axis++) {
        const origin = corner === 0 ? 0 : positions[3 * indices[3 * triangle] + axis];
        triangles[at + axis] = positions[3 * vertex + axis] - origin;
      }
      triangles[at + 3] = vertex;
    }
    triangles[TRIANGLE_FLOATS * slot + 12] = owners[triangle];
  });
  return { nodes, triangles, vertices };
}

export function triangleCountOf(pieces: readonly Piece[]): number {
  return pieces.reduce((count, { mesh }) => count + mesh.indices.length / 3, 0);
}

/** Where one mesh's rows begin, among those of all. */
export interface Start {
  node: number;
  triangle: number;
  vertex: number;
}

/** Puts several meshes' tables end to end, and moves their links to match. */
export function joinTables(all: readonly MeshTables[]): { joined: MeshTables; starts: Start[] } {
  const next = { node: 0, triangle: 0, vertex: 0 };
  const starts = all.map(({ nodes, triangles, vertices }): Start => {
    const start = { ...next };
    next.node += nodes.length / NODE_FLOATS;
    next.triangle += triangles.length / TRIANGLE_FLOATS;
    next.vertex += vertices.length / VERTEX_FLOATS;
    return start;
  });
  if (all.length === 1) return { joined: all[0], starts };
  const joined = {
    nodes: new Float32Array(NODE_FLOATS * next.node),
    triangles: new Float32Array(TRIANGLE_FLOATS * next.triangle),
    vertices: new Float32Array(VERTEX_FLOATS * next.vertex),
  };
  all.forEach(({ nodes, triangles, vertices }, index) => {
    const start = starts[index];
    joined.nodes.set(nodes, NODE_FLOATS * start.node);
    joined.triangles.set(triangles, TRIANGLE_FLOATS * start.triangle);
    joined.vertices.set(vertices, VERTEX_FLOATS * start.vertex);
    if (index === 0) return;
    for (let at = 3; at < nodes.length; at += NODE_FLOATS / 2) {
      const { first, count } = leafOf(nodes[at]);
      joined.nodes[NODE_FLOATS * start.node + at] = nodes[at] < 0
        ? leafLink(first + start.triangle, count)
        : nodes[at] + start.node;
    }
    for (let at = 3; at < triangles.length; at += 4) {
      joined.triangles[TRIANGLE_FLOATS * start.triangle + at] += start.vertex;
    }
  });
  return { joined, starts };
}

function place({ mesh, matrix }: Piece, positions: Float32Array, vertices: Float32Array): void {
  const rotation = matrix && mat3.fromMat4(mat3.create(), matrix);
  const [position, normal] = [vec3.create(), vec3.create()];
  for (let vertex = 0; 3 * vertex < mesh.positions.length; vertex++) {
    for (let axis = 0; axis < 3; axis++) {
      position[axis] = mesh.positions[3 * vertex + axis];
      normal[axis] = mesh.normals[3 * vertex + axis];
    }
    if (matrix) vec3.transformMat4(position, position, matrix);
    if (rotation) vec3.normalize(normal, vec3.transformMat3(normal, normal, rotation));
    const at = VERTEX_FLOATS * vertex;
    for (let axis = 0; axis < 3; axis++) {
      positions[3 * vertex + axis] = position[axis];
      vertices[at + axis] = normal[axis];
      vertices[at + 4 + axis] = mesh.colors?.[3 * vertex + axis] ?? 1;
    }
    vertices[at + 3] = mesh.uvs[2 * vertex];
    vertices[at + 7] = mesh.uvs[2 * vertex + 1];
  }
}

function boxesOf(positions: Float32Array, indices: Uint32Array): Float32Array {
  const boxes = new Float32Array(2 * indices.length);
  for (let first = 0; first < indices.length; first += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const a = positions[3 * indices[first] + axis];
      const b = positions[3 * indices[first + 1] + axis];
      const c = positions[3 * indices[first + 2] + axis];
      boxes[2 * first + axis] = Math.min(a, b, c);
      boxes[2 * first + 3 + axis] = Math.max(a, b, c);
    }
  }
  return boxes;
}
