/** The pipeline of the scene `canvas`: Shadertoy's buffers A to D, then its image. */
import type { Problem } from "../../../../common/problem.ts";
import { constantUpload } from "../../../gl/texture.ts";
import type { Source } from "../../../glsl/preprocess.ts";
import type { Binding, Pass } from "../../../graph/pass.ts";
import type { Pipeline, PipelineConfig, Stage } from "../stage.ts";
import {
  CANVAS_STEMS,
  canvasPath,
  type CanvasStem,
  channelKey,
  channelParameters,
  CHANNELS,
  samplingOf,
  sourceOf,
  stemsInUse,
} from "./channels.ts";

const PRELUDE = { before: ["canvas/inputs.glsl", "canvas/common.glsl"], after: ["canvas/entry.glsl"] };
const NOISE: Pass = { name: "noise", fragment: "canvas/noise.frag" };
const UNSUPPORTED = { mainSound: "Sound", mainCubemap: "Cube map", mainVR: "VR" };

export const CANVAS: Pipeline = {
  stages: CANVAS_STEMS.map(stageOf),
  fallbacks: { unbound: { upload: constantUpload([0, 0, 0, 0]) }, radiance: { sameAs: "screen" } },
  framesToSettle: () => 0,
  // A buffer is someone's simulation, and another size would wipe it.
  scalesDown: false,
  uniforms: ({ size, time, timeStep, historyLength, scenery }) => {
    const { position, click, isDown, isClick } = scenery.pointer!;
    const [x, y, clickX, clickY] = [...position, ...click].map((fraction, index) => {
      return Math.floor(fraction * (index % 2 ? size.height : size.width));
    });
    return {
      iResolution: [size.width, size.height, 1],
      iTime: time,
      iTimeDelta: timeStep,
      iFrameRate: 1 / timeStep,
      iFrame: historyLength,
      // On the very edge a click is put just inside, since 0 has no sign.
      iMouse: [x, y, isDown ? clickX || 0.5 : -clickX, isClick ? clickY || 0.5 : -clickY],
      iDate: [2000, 0, 1, time],
      iSampleRate: 44100,
    };
  },
};

function stageOf(stem: CanvasStem): Stage {
  return {
    title: stem === "image" ? "Image" : `Buffer ${stem.at(-1)}`,
    parameters: channelParameters(stem),
    choose(params): ReturnType<Stage["choose"]> {
      if (!stemsInUse(params).includes(stem)) return { passes: () => [] };
      const needsNoise = CHANNELS.some((channel) => sourceOf(stem, channel, params) === "noise");
      return {
        parameters: channelParameters(stem, params),
        passes: (config) => [...needsNoise ? [NOISE] : [], passOf(stem, config)],
      };
    },
  };
}

function passOf(stem: CanvasStem, { params, images }: PipelineConfig): Pass {
  const bindings = CHANNELS.map((channel): Binding => {
    const source = sourceOf(stem, channel, params);
    const sampling = samplingOf(stem, channel, params);
    const image = source === "file" ? images.get(channelKey(stem, channel)) : undefined;
    if (image) return { buffer: channelKey(stem, channel), upload: image, previous: false, sampling };
    if (source === "none" || source === "file") return { buffer: "unbound", previous: false };
    // A buffer that has yet to run in this frame gives its last one.
    return {
      buffer: source,
      previous: source !== "noise" && CANVAS_STEMS.indexOf(source) >= CANVAS_STEMS.indexOf(stem),
      sampling,
    };
  });
  const name = stem === "image" ? "screen" : stem;
  return {
    name: stem,
    fragment: canvasPath(stem),
    prelude: PRELUDE,
    bindings: Object.fromEntries(bindings.map((binding, channel) => [`iChannel${channel}`, binding])),
    check: checkEntryPoint,
    writes: () => [{
      name,
      description: `What ${canvasPath(stem)} puts out.`,
      format: "rgba32f",
      size: { divisor: 1 },
      view: "display",
    }],
    draw(context): void {
      const sizes = bindings.flatMap(({ buffer }) => {
        const { width, height } = context.texture(buffer).spec;
        return buffer === "unbound" ? [0, 0, 0] : [width, height, 1];
      });
      context.set({ iChannelResolution: sizes });
      context.target();
      context.device.drawFullscreen();
    },
  };
}

function checkEntryPoint({ path, files }: Source): Problem[] {
  const own = files.filter((file) => !PRELUDE.after.includes(file.path));
  if (own.some((file) => /\bmainImage\b/.test(file.code))) return [];
  const lines = own.find((file) => file.path === path)?.code.split("\n") ?? [];
  for (const [entry, kind] of Object.entries(UNSUPPORTED)) {
    const line = lines.findIndex((code) => code.includes(entry)) + 1;
    if (line) return [{ file: path, line, message: `${kind} passes are not supported: only mainImage is.` }];
  }
  return [{
    file: path,
    line: 1,
    message: "This needs: void mainImage(out vec4 fragColor, in vec2 fragCoord) { ... }",
  }];
}
