import { LIMITS } from "../../common/limits.ts";
import { resolveDocument } from "../../common/presets.ts";
import { InputError, quote } from "../../common/problem.ts";
import type { ScriptApi } from "../../common/script_api.ts";
import { didYouMean } from "../../common/suggest.ts";
import { splitComments } from "../glsl/comments.ts";
import type { App } from "./app.ts";
import { environmentOf } from "./assets/environment_maps.ts";
import { modelOf } from "./assets/models.ts";
import { probeAt, type Reading } from "./inspect/probe.ts";

const MAX_FRAMES = 1_000_000;
const MAX_SECONDS = 3600;

/** `ready` resolves once `app` has started. Members that return a promise wait for that themselves. */
export function createScriptApi(app: App, ready: Promise<void>): ScriptApi {
  let isReady = false;
  ready.then(() => isReady = true, () => {});
  const started = (): App => {
    if (isReady) return app;
    throw new InputError("Tumblebox is still starting. Wait for tumblebox.ready first.");
  };
  let modelLoading: Promise<unknown> | undefined;
  // Once ready, a call takes effect at once, so calls that are not awaited still happen in order.
  const whenReady = async <Result>(action: () => Result | Promise<Result>): Promise<Result> => {
    if (!isReady) await ready;
    while (modelLoading) await modelLoading;
    app.compiler.catchUp();
    return action();
  };
  const settled = async (): Promise<void> => {
    await app.loaded();
    await app.player.checked();
  };
  const changing = (change: () => void): Promise<void> =>
    whenReady(() => {
      change();
      return settled();
    });
  const load = async (input: string | object): Promise<void> => {
    const isPreset = typeof input === "string";
    const document = isPreset ? app.presets.read(input) : resolveDocument(input, app.files.readBuiltIn);
    const open = (): void => isPreset ? app.presets.open(input) : app.store.open(document);
    const [model, environment] = [modelOf(document), environmentOf(document)];
    if (model || environment) {
      // Its files are read first, since a malformed one must change nothing. Later calls wait their turn.
      const opening = Promise.all([
        app.models.binding.preload(model),
        app.environmentMaps.binding.preload(environment),
      ]).then(
        open,
      ).then(() => app.models.binding.loaded());
      modelLoading = opening.catch(() => {}).then(() => modelLoading = undefined);
      await opening;
    } else open();
    await settled();
  };

  return {
    ready,
    load: (input) => whenReady(() => load(input)),
    set: (key, value) => changing(() => app.store.set(String(key), value)),
    document: () => structuredClone(started().store.document.value),
    link: () => whenReady(() => app.address.link()),
    play: () => void whenReady(() => app.player.isPlaying.value = true),
    pause: () => void whenReady(() => app.player.isPlaying.value = false),
    resize(width, height): void {
      app.fixedSize.value = {
        width: checked("The width", width, 1, LIMITS.textureSide),
        height: checked("The height", height, 1, LIMITS.textureSide),
      };
    },
    step: (frames = 1) =>
      whenReady(() => app.player.step(checked("The number of frames", frames, 0, MAX_FRAMES))),
    simulate: (seconds) =>
      started().player.simulate(checked("The time", seconds, 0, MAX_SECONDS, "a number")),
    read: (buffer, { level = 0, slice } = {}) =>
      whenReady(() => {
        const look = {
          level: checked("The level", level, 0, 12),
          slice: slice === undefined ? slice : checked("The slice", slice, 0, 255),
        };
        return app.player.withFrame((engine) => engine.read(String(buffer), look));
      }),
    bodies: () => started().player.timelines[0].simulation.bodies(),
    passes: () => started().player.engine.passes(),
    problems: () => structuredClone(started().problems.value),
    probe: (x, y) => whenReady(() => probe(app, x, y)),
    watch: (where) => whenReady(() => watch(app, where)),
    graph: () => structuredClone(started().player.engine.diagram()),
    samples: () => started().player.engine.samples,
    compareWithTruth: (isOn = true) =>
      whenReady(() => isOn ? app.player.pinTruth() : void (app.player.scheduler.truth && app.player.unpin())),
    errorAgainstTruth: () => whenReady(() => errorAgainstTruth(app)),
    steps: () => started().lessons.lesson.value.steps.map(({ title }) => title),
    goToStep: (number) =>
      whenReady(async () => {
        await app.lessons.go(checked("The step", number, 0, app.lessons.lesson.value.steps.length));
        await settled();
      }),
    check: (input) =>
      whenReady(async () => {
        const answer = input ? resolveDocument(input, app.files.readBuiltIn) : app.store.document.value;
        const { preset, isPassed, distance, problems } = await app.grader.check(answer);
        return { preset, isPassed, distance, problems: structuredClone(problems) };
      }),
    runHeld: () => changing(() => app.quarantine.release()),
  };
}

function probe({ player }: App, x: number, y: number): ReturnType<ScriptApi["probe"]> {
  return player.withFrame(async (engine) => {
    const { width, height } = engine.display;
    const point = [
      (checked("x", x, 0, width - 1) + 0.5) / width,
      (checked("y", y, 0, height - 1) + 0.5) / height,
    ] as const;
    const readings = await new Promise<Map<string, Reading>>((report) =>
      player.scheduler.replay([probeAt(engine, point, {}, report)])
    );
    return Object.fromEntries([...readings].map(([name, { values }]) => [name, values]));
  });
}

function errorAgainstTruth({ player }: App): ReturnType<ScriptApi["errorAgainstTruth"]> {
  return player.withFrame(async (engine) => {
    const { truth, errorTracker } = player.scheduler;
    if (!truth) throw new InputError("There is no truth to measure against. Call compareWithTruth first.");
    const measured = await errorTracker.measure(engine, truth.engine);
    if (!measured) throw new InputError("The picture or truth lacks a buffer. See problems().");
    return { error: measured.error, samples: measured.samples };
  });
}

async function watch(
  { store, watcher, player }: App,
  where: Parameters<ScriptApi["watch"]>[0],
): Promise<void> {
  if (where) {
    const { file, line, expression, pass } = where;
    const text = store.shaders.value.get(file);
    if (text === undefined) {
      throw new InputError(
        `There is no file ${quote(file)}.${didYouMean(String(file), store.shaders.value.keys())}`,
      );
    }
    const lines = splitComments(text).code.split("\n");
    const whole = new RegExp(String.raw`(?<![\w.])${String(expression).replace(/[^\w\s]/g, "\\$&")}(?!\w)`);
    const column = lines[checked("The line", line, 1, lines.length) - 1].search(whole);
    if (column < 0) throw new InputError(`${file}:${line}: This line does not have ${quote(expression)}.`);
    const start = lines.slice(0, line - 1).reduce((offset, earlier) => offset + earlier.length + 1, column);
    watcher.start(file, { start, end: start + expression.length }, pass);
  } else {
    watcher.stop();
  }
  await player.settled();
  const fault = watcher.fault.value;
  if (!fault) return;
  watcher.stop();
  throw new InputError(fault);
}

function checked(
  what: string,
  value: unknown,
  min: number,
  max: number,
  kind: "a number" | "a whole number" = "a whole number",
): number {
  const isOfKind = kind === "a number" ? Number.isFinite(value) : Number.isInteger(value);
  if (typeof value === "number" && isOfKind && value >= min && value <= max) return value;
  throw new InputError(`${what} must be ${kind} from ${min} to ${max}, not ${quote(value)}.`);
}
