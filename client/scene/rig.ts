/** What moves a model: a tree of nodes, and clips of keyframes for them, as in glTF. */
import { mat4, quat, type ReadonlyMat4 } from "gl-matrix";

export interface RigNode {
  /** It comes earlier in the list. */
  parent?: number;
  translation: ArrayLike<number>;
  rotation: ArrayLike<number>;
  scale: ArrayLike<number>;
  /** Of its morph targets. */
  weights: ArrayLike<number>;
}

export interface Channel {
  node: number;
  path: "translation" | "rotation" | "scale" | "weights";
  times: Float32Array;
  /** A cubic spline has three for each time: the tangent in, the value, and the tangent out. */
  values: Float32Array;
  interpolation: "STEP" | "LINEAR" | "CUBICSPLINE";
}

export interface Clip {
  name: string;
  duration: number;
  channels: readonly Channel[];
}

export interface Rig {
  nodes: readonly RigNode[];
  clips: readonly Clip[];
}

export interface RigPose {
  nodes: readonly RigNode[];
  /** From each node's space to the model's. */
  worlds: mat4[];
}

/** By its name or its index. Without either, the first. */
export function clipOf({ clips }: Rig, wanted: string | number | false = 0): Clip | undefined {
  return clips.find(({ name }, index) => wanted === name || wanted === index);
}

/** A clip loops. Without one, the model is at rest. */
export function poseAt(rig: Rig, clip?: Clip, time = 0): RigPose {
  const nodes = rig.nodes.map((node) => ({ ...node }));
  for (const channel of clip?.channels ?? []) {
    nodes[channel.node][channel.path] = sampleChannel(channel, time % clip!.duration || 0);
  }
  const worlds: mat4[] = [];
  for (const { parent, translation, rotation, scale } of nodes) {
    const [turn, move, stretch] = [rotation, translation, scale] as number[][];
    const local = mat4.fromRotationTranslationScale(
      Array(16).fill(0),
      quat.normalize([0, 0, 0, 1], turn),
      move,
      stretch,
    );
    worlds.push(parent === undefined ? local : mat4.multiply(local, worlds[parent] as ReadonlyMat4, local));
  }
  return { nodes, worlds };
}

export function sampleChannel({ path, times, values, interpolation }: Channel, time: number): number[] {
  const perKey = interpolation === "CUBICSPLINE" ? 3 : 1;
  const size = Math.floor(values.length / times.length / perKey);
  const entry = (key: number, part = perKey >> 1): number[] => {
    const start = (key * perKey + part) * size;
    return [...values.subarray(start, start + size)];
  };
  const next = times.findIndex((key) => key > time);
  if (next <= 0) return entry(next === 0 ? 0 : times.length - 1);
  const [from, to, span] = [entry(next - 1), entry(next), times[next] - times[next - 1]];
  const t = (time - times[next - 1]) / span;
  if (interpolation === "STEP") return from;
  if (interpolation !== "CUBICSPLINE") {
    return path === "rotation"
      ? [...quat.slerp([0, 0, 0, 1], from, to, t)]
      : from.map((x, i) => x + t * (to[i] - x));
  }
  // Hermite's basis.
  const [leaving, arriving] = [entry(next - 1, 2), entry(next, 0)];
  const blend = t * t * (3 - 2 * t);
  return from.map((x, i) =>
    x + blend * (to[i] - x) + span * t * (1 - t) * ((1 - t) * leaving[i] - t * arriving[i])
  );
}
