import { effect, signal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { LIMITS } from "../../common/limits.ts";
import type { App } from "../app/app.ts";
import { Notices } from "./notices.tsx";

export function Picture({ app }: { app: App }): VNode {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => fitCanvas(app, frame.current!), [app]);
  return (
    <main class="stage">
      <div class="picture" ref={frame} />
      <Caption app={app} />
      <Notices app={app} />
    </main>
  );
}

/** Names the buffer on show, whenever that is not the finished picture. */
function Caption({ app: { player } }: { app: App }): VNode | null {
  const name = player.viewed.value;
  const resource = player.renderer.buffers.get(name);
  if (name === "screen" || !resource) return null;
  return (
    <div class="caption">
      <p>
        <code>{name}</code>{" "}
        {"description" in resource ? resource.description : "No technique in use fills this buffer."}
      </p>
      <button type="button" onClick={() => player.viewed.value = "screen"}>
        Back to screen<kbd aria-hidden="true">Esc</kbd>
      </button>
    </div>
  );
}

/** Makes the canvas as large as fits, with one of its pixels to each of the display's. */
function fitCanvas({ canvas, store, fixedSize, fittingSize }: App, frame: HTMLElement): () => void {
  frame.append(canvas);
  const measure = (): { width: number; height: number; density: number } => {
    return { width: frame.clientWidth, height: frame.clientHeight, density: devicePixelRatio };
  };
  const room = signal(measure());
  const observer = new ResizeObserver(() => room.value = measure());
  observer.observe(frame);
  const stop = effect(() => {
    const { width, height, density } = room.value;
    const fixed = fixedSize.value;
    const aspect = fixed ? fixed.width / fixed.height : store.scene.value.aspect;
    const tall = Math.max(16, Math.floor(density * Math.min(height, width / aspect)));
    Object.assign(canvas.style, {
      width: `${Math.round(tall * aspect) / density}px`,
      height: `${tall / density}px`,
    });
    const drawn = Math.min(tall, Math.floor(LIMITS.textureSide / Math.max(1, aspect)));
    fittingSize.value = { width: Math.round(drawn * aspect), height: drawn };
  });
  return () => {
    observer.disconnect();
    stop();
  };
}
