import type { Instrument } from "../../app/playback/frame_scheduler.ts";

/** Lets an instrument see a playing frame no oftener than every `milliseconds`, and one in so many `frames`. */
export function paced(every: { milliseconds: number; frames: number }, instrument: Instrument): Instrument {
  let last = -Infinity;
  let frames = Infinity;
  return (engine, isLast) => {
    const isDue = ++frames >= every.frames && performance.now() - last >= every.milliseconds;
    if (!isLast && !isDue) return undefined;
    [last, frames] = [performance.now(), 0];
    return instrument(engine, isLast);
  };
}
