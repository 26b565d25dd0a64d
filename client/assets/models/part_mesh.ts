import type { Mesh } from "../../geometry/mesh.ts";
import { type Faces, isTimeToTick, NONE, type Tick } from "./faces.ts";
import { GrowableArray } from "./growable_array.ts";
import { Triangulator } from "./triangulate.ts";

/** How many of a position's vertices are searched for a match. Searching all is quadratic at a cone's tip. */
const LONGEST_SEARCH = 8;

/** Makes a mesh of some of an OBJ's faces at a time. Every corner must have a normal. */
export class MeshMaker {
  /** For each position, its latest vertex in the mesh being made. */
  readonly #latest: Int32Array;
  #facesDone = 0;

  constructor(readonly file: string, readonly faces: Faces, readonly tick: Tick) {
    this.#latest = new Int32Array(faces.positions.length / 3).fill(NONE);
  }

  meshOf(members: Int32Array): Mesh {
    const { corners, starts } = this.faces;
    const latest = this.#latest;
    const indices = new Uint32Array(
      3 * members.reduce((total, face) => total + starts[face + 1] - starts[face] - 2, 0),
    );
    // For each vertex: the corner that it was made from, and the one made before it at the same position.
    const sources = new GrowableArray(Int32Array), earlier = new GrowableArray(Int32Array);

    function vertexOf(corner: number): number {
      const position = corners[3 * corner], uv = corners[3 * corner + 1], normal = corners[3 * corner + 2];
      let vertex = latest[position];
      for (let tries = 0; vertex !== NONE && tries < LONGEST_SEARCH; tries++) {
        const source = 3 * sources.values[vertex];
        if (corners[source + 1] === uv && corners[source + 2] === normal) return vertex;
        vertex = earlier.values[vertex];
      }
      earlier.push(latest[position]);
      sources.push(corner);
      return latest[position] = sources.length - 1;
    }

    let length = 0;
    const triangulator = new Triangulator(this.file, this.faces, (a, b, c) => {
      indices[length++] = vertexOf(a);
      indices[length++] = vertexOf(b);
      indices[length++] = vertexOf(c);
    });
    for (let index = 0; index < members.length; index++) {
      if (isTimeToTick(this.#facesDone++)) this.tick(this.#facesDone / this.faces.lines.length);
      triangulator.cut(members[index]);
    }
    sources.view().forEach((corner) => latest[corners[3 * corner]] = NONE);
    return {
      ...attributesOf(this.faces, sources.view()),
      indices: length < indices.length ? indices.slice(0, length) : indices,
    };
  }
}

function attributesOf(faces: Faces, sources: Int32Array): Omit<Mesh, "indices"> {
  const { corners, colors } = faces;
  const gather = (values: Float32Array, size: number, list: number, otherwise: number): Float32Array => {
    const gathered = new Float32Array(size * sources.length).fill(otherwise);
    for (let vertex = 0; vertex < sources.length; vertex++) {
      const from = size * corners[3 * sources[vertex] + list];
      if (from < 0 || from >= values.length || values === colors && values[from] === NONE) continue;
      for (let i = 0; i < size; i++) gathered[size * vertex + i] = values[from + i];
    }
    return gathered;
  };
  const hasColors = colors.length > 0 && sources.some((corner) => colors[3 * corners[3 * corner]] >= 0);
  return {
    positions: gather(faces.positions, 3, 0, 0),
    uvs: gather(faces.uvs, 2, 1, 0),
    normals: gather(faces.normals, 3, 2, 0),
    ...hasColors && { colors: gather(colors, 3, 0, 1) },
  };
}
