import type { ReadonlySignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Problem } from "../../../common/problem.ts";
import type { PassState } from "../../../common/script_api.ts";
import type { Viewer } from "../../app/inspect/viewer.ts";
import type { Player } from "../../app/playback/player.ts";
import type { Tabs } from "../editor/tabs.ts";
import { THUMBNAIL_SIDE, thumbnailer } from "./thumbnails.ts";

export interface StripDeps {
  player: Player;
  problems: ReadonlySignal<Problem[]>;
  viewer: Viewer;
}

/** The frame's passes in order. A click shows a pass's buffer and opens its shader. */
export function Strip({ app: { player, problems, viewer }, tabs }: { app: StripDeps; tabs: Tabs }): VNode {
  const passes = player.passes.value;
  const canvases = useMemo(() => new Map<string, HTMLCanvasElement>(), []);
  // New passes have blank thumbnails, and attaching asks for the frame again.
  useEffect(() => player.attach(thumbnailer(canvases)), [passes.map(({ name }) => name).join()]);

  const total = passes.reduce((sum, pass) => sum + pass.ms, 0);
  const broken = new Set(problems.value.map((problem) => problem.file));
  return (
    <section class="strip" aria-label="Passes">
      <Summary player={player} viewer={viewer} passes={passes} total={total} />
      <ol>
        {passes.map((pass) => {
          const buffers = pass.buffers.map((buffer) => nameOf(player, pass, buffer));
          return (
            <li key={pass.name}>
              <button
                type="button"
                class={pass.files.some((file) => broken.has(file)) ? "pass broken" : "pass"}
                title={`${pass.name}: ${pass.files[0]} writes ${pass.buffers.join(", ")}`}
                aria-pressed={buffers.includes(viewer.buffer.value)}
                onClick={() => {
                  // Further clicks go through its other buffers.
                  viewer.show(buffers[(buffers.indexOf(viewer.buffer.value) + 1) % buffers.length]);
                  tabs.open(pass.files[0]);
                }}
              >
                <canvas
                  width={THUMBNAIL_SIDE}
                  height={THUMBNAIL_SIDE}
                  ref={(canvas) =>
                    void (canvas ? canvases.set(pass.buffers[0], canvas) : canvases.delete(pass.buffers[0]))}
                />
                <span class="share" style={{ width: `${100 * pass.ms / (total || 1)}%` }} />
                <span class="name">{pass.name}</span>
                <span class="time" aria-hidden="true">{milliseconds(pass.ms)}</span>
              </button>
            </li>
          );
        })}
      </ol>
    </section>
  );
}

function Summary(
  { player, viewer, passes, total }: {
    player: Player;
    viewer: Viewer;
    passes: readonly PassState[];
    total: number;
  },
): VNode {
  const { width, height } = player.engine.sizes.frame;
  const isGpu = passes[0]?.clock === "gpu";
  return (
    <div class="summary">
      <label>
        Show
        <select
          aria-label="Buffer"
          value={viewer.buffer.value}
          onChange={(event) => viewer.show(event.currentTarget.value)}
        >
          {[...new Set([...player.engine.buffers.keys(), viewer.buffer.value])].sort().map((name) => (
            <option key={name} value={name}>{name}</option>
          ))}
        </select>
      </label>
      <span>{width} × {height}, {player.quality.value}</span>
      <span
        title={isGpu
          ? undefined
          : "This browser has no GPU timer. These are the times taken to submit each pass."}
      >
        {milliseconds(total)} {isGpu ? "on the GPU" : "to submit (CPU)"}
      </span>
      <span>
        {!player.isPlaying.value
          ? "Paused"
          : player.loop.rate
          ? `${player.loop.rate.toFixed(0)} frames a second`
          : "Playing"}
      </span>
    </div>
  );
}

/** The name that still means this pass's own output, should a later pass have replaced it. */
function nameOf({ engine }: Player, pass: PassState, buffer: string): string {
  return engine.buffers.has(`${buffer}@${pass.name}`) ? `${buffer}@${pass.name}` : buffer;
}

export function milliseconds(ms: number): string {
  return `${ms.toFixed(ms < 1 ? 2 : ms < 100 ? 1 : 0)} ms`;
}
