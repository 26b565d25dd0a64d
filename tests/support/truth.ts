import { errorWhere, showsNoEmitter } from "../../bench/error.ts";
import { Picture } from "./picture.ts";

export const modelScene = (name: string, camera?, params = {}) => ({
  scene: "model",
  model: `models/${name}`,
  camera,
  params,
});

export const traced = (document, params = {}) => ({
  ...document,
  params: { ...document.params, renderer: "path", "bloom.technique": "none", ...params },
});

/** A document with one more pass, which is this text. */
export const withPass = (document, text: string) => ({
  ...document,
  shaders: { "mine/probe.frag": text },
  passes: ["mine/probe.frag"],
});

/** The path tracer's picture, and which of its pixels show no emitter. */
export async function truthOf(tab, document, samples: number, bounces = 64) {
  const picture: Picture = await tab.draw(traced(document, { "path.bounces": bounces }), "radiance", samples);
  return { picture, counts: showsNoEmitter(await tab.read("meanEmission")) };
}

export function errorOf(picture: Picture, truth) {
  return errorWhere(picture, truth.picture, truth.counts ?? (() => true));
}

export function decodePfm(bytes: Uint8Array) {
  const [header, width, height] = /^PF\s+(\d+)\s+(\d+)\s+\S+\s/.exec(
    new TextDecoder().decode(bytes.subarray(0, 40)),
  );
  const rgb = new Float32Array(bytes.slice(header.length).buffer);
  const data = Float32Array.from(
    { length: 4 * width * height },
    (_, at) => at % 4 === 3 ? 1 : rgb[at - (at >> 2)],
  );
  return new Picture({ width: Number(width), height: Number(height), data });
}
