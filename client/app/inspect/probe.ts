import type { Texture } from "../../gl/texture.ts";
import { nameIn } from "../../graph/diagram.ts";
import type { Resource } from "../../graph/plan.ts";
import { type Pair, textureLayoutOf, type ViewSettings } from "../../graph/view_settings.ts";
import { type Engine, WATCH } from "../../render/engine.ts";
import type { Observer } from "../playback/frame_scheduler.ts";

export interface Reading {
  /** The texel that was read: its column and row, and in a volume its slice. */
  texel: number[];
  /** One number for each channel that the buffer has. */
  values: number[];
  /** Its pixels lie over those of the picture. A shadow map's, say, do not. */
  isOnScreen: boolean;
  /** For the watch: how often the expression was evaluated. The values are from the last time. */
  evaluations?: number;
}

/** Reads the texel at `point` in every buffer of a frame. `looks` choose levels and slices, by buffer. */
export function probeAt(
  engine: Engine,
  point: Pair,
  looks: Record<string, Partial<ViewSettings>>,
  report: (readings: Map<string, Reading>) => void,
): Observer {
  const { compiled, graph, inspector, clipPlanes } = engine;
  const gathering = inspector.texels(compiled.buffers.size + 2);
  const taken: { name: string; reading: Reading; channels: number }[] = [];

  function take(name: string, texture: Texture, isOnScreen: boolean): void {
    const { spec } = texture;
    const sheet = textureLayoutOf(spec, looks[name]);
    const [x, y] = [sheet.width, sheet.height].map((side, axis) => Math.floor(point[axis] * side));
    gathering.add({
      texture,
      clipPlanes,
      look: { view: "display", ...looks[name], centre: [(x + 0.5) / sheet.width, (y + 0.5) / sheet.height] },
    });
    const [width, height] = [sheet.width / sheet.tiles[0], sheet.height / sheet.tiles[1]];
    const slice = sheet.slice >= 0
      ? sheet.slice
      : Math.floor(y / height) * sheet.tiles[0] + Math.floor(x / width);
    const texel = spec.depth ? [x % width, y % height, slice] : [x, y];
    taken.push({
      name,
      reading: { texel, values: [], isOnScreen },
      channels: spec.format.match(/^rgba|^rg/)?.[0].length ?? 1,
    });
  }

  const takeResource = (resource: Resource, texture: Texture): void =>
    take(
      nameIn(compiled, resource),
      texture,
      "upload" in resource ? texture.spec.width === 1 : "divisor" in resource.size,
    );

  return {
    observe: takeResource,
    async end(): Promise<void> {
      for (const resource of new Set(compiled.buffers.values())) {
        if ("upload" in resource) takeResource(resource, graph.storage.texture(resource));
      }
      const watched = graph.watch?.result;
      if (watched) { for (const texture of [watched.value, watched.tally]) take(WATCH, texture, true); }

      const texels = await gathering.fetch();
      const [evaluations, components] = watched ? texels.pop()! : [];
      const readings = new Map(texels.map((texel, index) => {
        const { name, reading, channels } = taken[index];
        return [name, { ...reading, values: [...texel.subarray(0, channels)] }];
      }));
      const watch = watched && readings.get(WATCH)!;
      if (watch) Object.assign(watch, { evaluations, values: watch.values.slice(0, components) });
      // A name that stands for another buffer reads as that one.
      for (const [name, resource] of compiled.buffers) {
        const reading = readings.get(nameIn(compiled, resource));
        if (reading && !readings.has(name)) readings.set(name, reading);
      }
      report(readings);
    },
  };
}
