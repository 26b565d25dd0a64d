import { LIMITS } from "../../common/limits.ts";
import { resolveDocument } from "../../common/presets.ts";
import { InputError, quote } from "../../common/problem.ts";
import type { ScriptApi } from "../../common/script_api.ts";
import type { App } from "./app.ts";

const MOST_FRAMES = 1_000_000;
const MOST_SECONDS = 3600;

/** `ready` resolves once `app` has started. Members that return a promise wait for that themselves. */
export function createScriptApi(app: App, ready: Promise<void>): ScriptApi {
  let isReady = false;
  ready.then(() => isReady = true, () => {});
  const started = (): App => {
    if (isReady) return app;
    throw new InputError("Tumblebox is still starting. Wait for tumblebox.ready first.");
  };
  // Once ready, a call takes effect at once, so calls that are not awaited still happen in order.
  const whenReady = async <Result>(action: () => Result | Promise<Result>): Promise<Result> => {
    if (!isReady) await ready;
    return action();
  };

  return {
    ready,
    load: (input) =>
      whenReady(() => {
        if (typeof input === "string") app.presets.open(input);
        else app.store.open(resolveDocument(input, app.files.readBuiltIn));
        return app.player.settled();
      }),
    set: (key, value) =>
      whenReady(() => {
        app.store.set(String(key), value);
        return app.player.settled();
      }),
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
      whenReady(() => app.player.step(checked("The number of frames", frames, 0, MOST_FRAMES))),
    simulate: (seconds) =>
      started().player.simulate(checked("The time", seconds, 0, MOST_SECONDS, "a number")),
    read: (buffer) => whenReady(() => app.player.read(String(buffer))),
    bodies: () => started().player.timeline.simulation.bodies(),
    passes: () => started().player.renderer.passes(),
    problems: () => structuredClone(started().problems.value),
  };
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
