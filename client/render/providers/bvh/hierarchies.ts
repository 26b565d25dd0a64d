import { sameValue } from "../../../../common/parameters.ts";
import { runJob } from "../../../jobs/run_job.ts";
import type { Split } from "../../../tracing/bvh.ts";
import { type MeshTables, meshTablesOf, type Piece, triangleCountOf } from "../../../tracing/mesh_tables.ts";

/** Up to here, building takes a few milliseconds: less than starting a worker. */
const FEW_TRIANGLES = 4096;

const NOTHING = meshTablesOf([], "sah");

interface Entry {
  pieces: readonly Piece[];
  split: Split;
  tables: MeshTables;
  /** No frame has used it yet. */
  isNew: boolean;
}

export function buildMeshTables({ pieces, split }: Pick<Entry, "pieces" | "split">): MeshTables {
  return meshTablesOf(pieces, split);
}

/** A mesh that bends is another in every frame, and cannot wait. */
function isBuiltAtOnce(pieces: readonly Piece[]): boolean {
  return triangleCountOf(pieces) <= FEW_TRIANGLES || pieces.some(({ mesh }) => mesh.motions);
}

/** The hierarchies of the meshes in use. Each is built once. */
export class Hierarchies {
  #entries: Entry[] = [];

  async prepare(pieces: readonly Piece[], split: Split): Promise<void> {
    if (isBuiltAtOnce(pieces) || this.#find(pieces, split)) return;
    const tables = await runJob<typeof buildMeshTables>("meshTables", { pieces, split });
    this.#entries.push({ pieces, split, tables, isNew: true });
  }

  /** The tables of each group, forgetting all others. A large mesh is empty until it has been prepared. */
  keep(groups: readonly (readonly Piece[])[], split: Split): MeshTables[] {
    const used = groups.map((pieces) => {
      const known = this.#find(pieces, split);
      if (known || !isBuiltAtOnce(pieces)) return known;
      return { pieces, split, tables: meshTablesOf(pieces, split), isNew: false };
    });
    const waiting = this.#entries.filter((entry) => entry.isNew && !used.includes(entry));
    this.#entries = [
      ...waiting.slice(-1),
      ...used.flatMap((entry) => entry ? { ...entry, isNew: false } : []),
    ];
    return used.map((entry) => entry?.tables ?? NOTHING);
  }

  #find(pieces: readonly Piece[], split: Split): Entry | undefined {
    return this.#entries.find((entry) =>
      entry.split === split && entry.pieces.length === pieces.length &&
      entry.pieces.every(({ mesh, matrix }, index) =>
        mesh === pieces[index].mesh &&
        (matrix === pieces[index].matrix || sameValue(matrix, pieces[index].matrix))
      )
    );
  }
}
