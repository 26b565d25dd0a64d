/** A glTF's tree of nodes, its clips, its lights and its camera. */
import type { Animation, Node as GltfNode, Scene } from "@gltf-transform/core";
import type { InstancedMesh, Light as GltfLight } from "@gltf-transform/extensions";
import { mat4, type ReadonlyMat4, vec3 } from "gl-matrix";
import type { Camera } from "../../../../common/document.ts";
import type { LightSpec } from "../../../../common/lights.ts";
import type { Bounds } from "../../../geometry/camera.ts";
import { along, clamp, difference, mixed, unit } from "../../../geometry/vectors.ts";
import type { Channel, Clip, RigNode } from "../../../scene/rig.ts";
import { floatsOf } from "./primitives.ts";

/** Lumens to a watt. Exporters that predate that unit write small numbers, which are taken as they are. */
const LUMINOUS_EFFICACY = 683;
const BRIGHTEST_UNITLESS = 100;

/** Parents come before their children. The joints of a skin may lie outside the scene, so all roots count. */
export function nodesInOrder(all: readonly GltfNode[]): GltfNode[] {
  const ordered = new Set(all.filter((node) => !node.getParentNode()));
  for (const node of ordered) node.listChildren().forEach((child) => ordered.add(child));
  return [...ordered];
}

export function nodesIn(scene: Scene): GltfNode[] {
  const shown = new Set(scene.listChildren());
  for (const node of shown) node.listChildren().forEach((child) => shown.add(child));
  return [...shown];
}

export function rigNodeOf(node: GltfNode, indices: ReadonlyMap<GltfNode, number>): RigNode {
  const weights = node.getWeights().length > 0 ? node.getWeights() : node.getMesh()?.getWeights() ?? [];
  return {
    parent: indices.get(node.getParentNode()!),
    translation: node.getTranslation(),
    rotation: node.getRotation(),
    scale: node.getScale(),
    weights,
  };
}

export function clipOfAnimation(animation: Animation, indices: ReadonlyMap<GltfNode, number>): Clip {
  const channels = animation.listChannels().flatMap((channel): Channel[] => {
    const [node, path, sampler] = [channel.getTargetNode(), channel.getTargetPath(), channel.getSampler()];
    if (!node || !path || !sampler?.getInput()?.getCount() || !sampler.getOutput()) return [];
    const [times, values] = [sampler.getInput()!, sampler.getOutput()!].map((accessor) => floatsOf(accessor));
    return [{ node: indices.get(node)!, path, times, values, interpolation: sampler.getInterpolation() }];
  });
  const duration = channels.reduce((longest, { times }) => Math.max(longest, times.at(-1)!), 0);
  return { name: animation.getName(), duration, channels };
}

/** Each copy's matrix, within its node. */
export function instancesOf(node: GltfNode): ReadonlyMat4[] {
  const batch = node.getExtension<InstancedMesh>("EXT_mesh_gpu_instancing");
  const [moves, turns, scales] = ["TRANSLATION", "ROTATION", "SCALE"].map((name) => {
    const accessor = batch?.getAttribute(name);
    return accessor ? floatsOf(accessor) : undefined;
  });
  return Array.from({ length: instanceCountOf(node) }, (_, at) =>
    mat4.fromRotationTranslationScale(
      mat4.create(),
      turns?.subarray(4 * at, 4 * at + 4) ?? [0, 0, 0, 1],
      moves?.subarray(3 * at, 3 * at + 3) ?? [0, 0, 0],
      scales?.subarray(3 * at, 3 * at + 3) ?? [1, 1, 1],
    ));
}

export function instanceCountOf(node: GltfNode): number {
  return node.getExtension<InstancedMesh>("EXT_mesh_gpu_instancing")?.listAttributes()[0]?.getCount() ?? 1;
}

export function lightsIn(nodes: readonly GltfNode[], worldOf: (node: GltfNode) => ReadonlyMat4): LightSpec[] {
  const found = nodes.flatMap((node) => {
    const light = node.getExtension<GltfLight>("KHR_lights_punctual");
    return light ? [{ light, name: light.getName() || node.getName(), matrix: worldOf(node) }] : [];
  });
  const divisor = found.some(({ light }) => light.getIntensity() > BRIGHTEST_UNITLESS)
    ? LUMINOUS_EFFICACY
    : 1;
  const degrees = (angle: number): number => clamp(angle * 180 / Math.PI, 0, 90);
  return found.map(({ light, name, matrix }): LightSpec => {
    const shared = { name, color: light.getColor(), intensity: light.getIntensity() / divisor };
    const { position, direction } = axisOf(matrix);
    const placed = { ...shared, position, range: light.getRange() ?? undefined };
    if (light.getType() === "directional") return { ...shared, type: "sun", direction };
    if (light.getType() === "point") return { ...placed, type: "point" };
    return {
      ...placed,
      type: "spot",
      direction,
      cone: [degrees(light.getInnerConeAngle()), degrees(light.getOuterConeAngle())],
    };
  });
}

/** The first that has a perspective. It looks at the point of its axis that is nearest the model's middle. */
export function cameraIn(
  nodes: readonly GltfNode[],
  worldOf: (node: GltfNode) => ReadonlyMat4,
  { min, max }: Bounds,
): Camera | undefined {
  const node = nodes.find((node) => node.getCamera()?.getType() === "perspective");
  if (!node) return undefined;
  const { position, direction } = axisOf(worldOf(node));
  const distance = Math.max(
    vec3.dot(difference(mixed(min, max, 0.5), position), direction),
    vec3.distance(min, max) / 10,
  );
  const [x, y, z] = along(position, direction, distance);
  return { position, target: [x, y, z], fov: clamp(node.getCamera()!.getYFov() * 180 / Math.PI, 1, 170) };
}

/** A light and a camera look along their node's -z. */
function axisOf(m: ReadonlyMat4): Record<"position" | "direction", [number, number, number]> {
  const [x, y, z] = unit([-m[8], -m[9], -m[10]]);
  return { position: [m[12], m[13], m[14]], direction: [x, y, z] };
}
