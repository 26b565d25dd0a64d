/** glTF files for the tests, written by glTF-Transform. */
import { Document, type GLTF, type Node, NodeIO, type TypedArray } from "@gltf-transform/core";
import { ALL_EXTENSIONS } from "@gltf-transform/extensions";
import { encodePng } from "../../server/image_files.ts";

export const writeGlb = (document: Document, dependencies = {}) =>
  new NodeIO().registerExtensions(ALL_EXTENSIONS).registerDependencies(dependencies).writeBinary(document);

/** A square of 1 m that faces up, in cells x cells quads. `parts` has what a test may want to change. */
export function square(cells = 1, document = new Document()) {
  const buffer = document.getRoot().listBuffers()[0] ?? document.createBuffer();
  const accessor = (type: GLTF.AccessorType, array: TypedArray) =>
    document.createAccessor().setType(type).setArray(array).setBuffer(buffer);
  const side = cells + 1;
  const grid = Array.from(
    { length: side ** 2 },
    (_, at) => [at % side / cells, Math.floor(at / side) / cells],
  );
  const corners = grid.flatMap(([u, v], at) =>
    u < 1 && v < 1 ? [at, at + side, at + 1, at + 1, at + side, at + side + 1] : []
  );
  const material = document.createMaterial("paint").setMetallicFactor(0);
  const primitive = document.createPrimitive().setMaterial(material)
    .setAttribute(
      "POSITION",
      accessor("VEC3", new Float32Array(grid.flatMap(([u, v]) => [u - 0.5, 0, v - 0.5]))),
    )
    .setAttribute("NORMAL", accessor("VEC3", new Float32Array(grid.flatMap(() => [0, 1, 0]))))
    .setAttribute("TEXCOORD_0", accessor("VEC2", new Float32Array(grid.flat())))
    .setIndices(accessor("SCALAR", new Uint32Array(corners)));
  const node = document.createNode().setMesh(document.createMesh().addPrimitive(primitive));
  (document.getRoot().listScenes()[0] ?? document.createScene()).addChild(node);
  const animate = (
    target: Node,
    path: GLTF.AnimationChannelTargetPath,
    type: GLTF.AccessorType,
    values: number[],
  ) => {
    const sampler = document.createAnimationSampler().setInput(accessor("SCALAR", Float32Array.of(0, 2)))
      .setOutput(accessor(type, new Float32Array(values)));
    const channel = document.createAnimationChannel().setSampler(sampler).setTargetNode(target).setTargetPath(
      path,
    );
    document.createAnimation("slide").addSampler(sampler).addChannel(channel);
  };
  return { document, accessor, material, primitive, node, animate, vertices: grid.length };
}

type Change = (parts: ReturnType<typeof square>) => void;

/** Each slides the square along +x at 1 m/s, for 2 s. */
export const SLIDING: Record<string, Change> = {
  node({ node, animate }) {
    animate(node, "translation", "VEC3", [0, 0, 0, 2, 0, 0]);
  },
  morph({ document, accessor, primitive, node, animate, vertices }) {
    const offsets = accessor("VEC3", new Float32Array(Array(vertices).fill([2, 0, 0]).flat()));
    primitive.addTarget(document.createPrimitiveTarget().setAttribute("POSITION", offsets));
    animate(node, "weights", "SCALAR", [0, 1]);
  },
  // Half of its weight is on a joint that goes twice as fast.
  skin({ document, accessor, primitive, node, animate, vertices }) {
    const [root, joint] = [document.createNode(), document.createNode()];
    document.getRoot().listScenes()[0].addChild(root.addChild(joint));
    node.setSkin(document.createSkin().addJoint(root).addJoint(joint));
    primitive.setAttribute(
      "JOINTS_0",
      accessor("VEC4", new Uint8Array(Array(vertices).fill([0, 1, 0, 0]).flat())),
    )
      .setAttribute(
        "WEIGHTS_0",
        accessor("VEC4", new Float32Array(Array(vertices).fill([0.5, 0.5, 0, 0]).flat())),
      );
    animate(joint, "translation", "VEC3", [0, 0, 0, 4, 0, 0]);
  },
};

export function glbWith(change: Change, cells = 1, dependencies = {}) {
  const parts = square(cells);
  change(parts);
  return writeGlb(parts.document, dependencies);
}

export const pngOf = (side: number, colorAt: (x: number, y: number) => number[]) =>
  encodePng({
    width: side,
    height: side,
    data: Float32Array.from({ length: 4 * side ** 2 }, (_, at) =>
      colorAt((at >> 2) % side, Math.floor((at >> 2) / side))[at & 3] ?? 1),
  });

/** 25 hills side by side, each with a material and a map of its own. 72 cells give 259,200 triangles. */
export async function hills(cells: number) {
  const document = new Document();
  for (let tile = 0; tile < 25; tile++) {
    const { material, primitive, node } = square(cells, document);
    const positions = primitive.getAttribute("POSITION")!.getArray()!;
    for (let at = 0; at < positions.length; at += 3) {
      positions[at + 1] = Math.cos(Math.PI * positions[at]) * Math.cos(Math.PI * positions[at + 2]) /
        (4 + tile);
    }
    node.setTranslation([tile % 5 - 2, 0, Math.floor(tile / 5) - 2]);
    const map = await pngOf(256, (x, y) => [tile / 24, x / 256, y / 256]);
    material.setBaseColorTexture(document.createTexture().setImage(map).setMimeType("image/png"));
  }
  return writeGlb(document);
}
