import { mat3, mat4, quat, type ReadonlyMat4, type ReadonlyVec3, vec3 } from "gl-matrix";
import { joined, type Mesh } from "./mesh.ts";

/** What a part is made of. The parts of one stuff become one mesh, which one call can draw. */
export interface PartMaterial<MaterialName> {
  material: MaterialName;
  /** Multiplies the albedo. */
  tint?: ReadonlyVec3;
  /** The metres after which its maps repeat. Without it, uvs are left as they are. */
  repeat?: number;
}

/** Gathers parts, each placed relative to the piece that it belongs to. */
export class MeshBuilder<MaterialName> {
  constructor(
    private readonly matrix: ReadonlyMat4 = mat4.create(),
    private readonly parts: Map<MaterialName, Mesh[]> = new Map(),
  ) {}

  /** The same assembly, as seen from a place, and turned by degrees about z, then x, then y. */
  at(position: ReadonlyVec3, [x, y, z]: ReadonlyVec3 = [0, 0, 0]): MeshBuilder<MaterialName> {
    const step = mat4.fromRotationTranslation(
      mat4.create(),
      quat.fromEuler(quat.create(), x, y, z, "yxz"),
      position,
    );
    return new MeshBuilder(mat4.multiply(step, this.matrix, step), this.parts);
  }

  add({ material, tint = [1, 1, 1], repeat }: PartMaterial<MaterialName>, mesh: Mesh): this {
    const [positions, normals] = [mesh.positions.slice(), mesh.normals.slice()];
    const rotation = mat3.fromMat4(mat3.create(), this.matrix);
    for (let at = 0; at < positions.length; at += 3) {
      const [position, normal] = [positions.subarray(at, at + 3), normals.subarray(at, at + 3)];
      vec3.transformMat4(position, position, this.matrix);
      vec3.transformMat3(normal, normal, rotation);
    }
    // Each part is cut from another place in the map.
    const others = this.parts.get(material) ?? [];
    const uvs = repeat
      ? mesh.uvs.map((c, at) => c / repeat + others.length * [0.755, 0.57][at % 2] % 1)
      : mesh.uvs;
    const colors = positions.map((_, at) => tint[at % 3]);
    this.parts.set(material, [...others, { positions, normals, uvs, colors, indices: mesh.indices }]);
    return this;
  }

  meshes(): [MaterialName, Mesh][] {
    return [...this.parts].map(([material, meshes]) => [material, joined(meshes)]);
  }
}
