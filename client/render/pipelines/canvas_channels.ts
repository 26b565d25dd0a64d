/** What the four channels of each of the canvas's shaders are bound to. */
import { menu, type MenuParameter, valueOf, type Values } from "../../../common/parameters.ts";
import type { Sampling } from "../../gl/device.ts";

/** In the order that they run. */
export const CANVAS_STEMS = ["bufferA", "bufferB", "bufferC", "bufferD", "image"] as const;
export type CanvasStem = typeof CANVAS_STEMS[number];

export const CHANNELS = [0, 1, 2, 3] as const;
export const SOURCES = ["none", "bufferA", "bufferB", "bufferC", "bufferD", "noise", "file"] as const;
type Source = typeof SOURCES[number];

const SOURCE = menu<Source>("none", SOURCES, "What the channel reads. file is an image dropped on the page.");
const FILTER = menu(
  "usual",
  ["usual", "nearest", "linear"],
  "usual is linear for a buffer, and mipmapped for noise and files.",
);
const WRAP = menu(
  "usual",
  ["usual", "clamp", "repeat"],
  "usual clamps a buffer, and repeats noise and files.",
);

export function canvasPath(stem: CanvasStem): string {
  return `canvas/${stem}.frag`;
}

export function channelKey(stem: CanvasStem, channel: number): string {
  return `${stem}.iChannel${channel}`;
}

/** With `params`, the filter and wrap of an unbound channel are left out. */
export function channelParameters(stem: CanvasStem, params?: Values): Record<string, MenuParameter> {
  return Object.fromEntries(CHANNELS.flatMap((channel) => {
    const all = [[channelKey(stem, channel), SOURCE], [`${stem}.filter${channel}`, FILTER], [
      `${stem}.wrap${channel}`,
      WRAP,
    ]];
    return params && sourceOf(stem, channel, params) === "none" ? all.slice(0, 1) : all;
  }));
}

export function sourceOf(stem: CanvasStem, channel: number, params: Values): Source {
  return valueOf(channelKey(stem, channel), SOURCE, params) as Source;
}

export function samplingOf(stem: CanvasStem, channel: number, params: Values): Sampling {
  const isPicture = ["noise", "file"].includes(sourceOf(stem, channel, params));
  const filter = valueOf(`${stem}.filter${channel}`, FILTER, params);
  const wrap = valueOf(`${stem}.wrap${channel}`, WRAP, params);
  return {
    filter: filter === "usual" ? (isPicture ? "mipmap" : "linear") : filter as "nearest" | "linear",
    repeats: wrap === "usual" ? isPicture : wrap === "repeat",
  };
}

/** The shaders that run: the image, and every buffer that it depends on. */
export function stemsInUse(params: Values): CanvasStem[] {
  const used = new Set<string>(["image"]);
  for (const stem of used) {
    for (const channel of CHANNELS) {
      const source = sourceOf(stem as CanvasStem, channel, params);
      if (source.startsWith("buffer")) used.add(source);
    }
  }
  return CANVAS_STEMS.filter((stem) => used.has(stem));
}
