import { batch, computed, signal } from "@preact/signals";
import type { BufferView } from "../../graph/inspector.ts";
import type { Pair, ViewSettings } from "../../graph/view_settings.ts";
import type { Engine } from "../../render/engine.ts";

/** A difference of this much shows as white. */
export const DIFFERENCE_RANGE: Pair = [0, 0.25];

const PARTS = ["buffer", "look", "isInspecting", "point", "pairing", "truthPairing", "wipe"] as const;

export type ViewerState = { [Part in typeof PARTS[number]]: Viewer[Part]["value"] };

/** What the canvas shows, and how. None of it is part of the document. */
export class Viewer {
  readonly buffer = signal("screen");
  readonly look = signal<Partial<ViewSettings>>({});
  /** The pointer then probes, zooms and pans, and leaves the scene alone. */
  readonly isInspecting = signal(false);
  /** The probed point, in uv. */
  readonly point = signal<Pair>([0.5, 0.5]);
  /** How a pinned document is shown beside the current one. */
  readonly pairing = signal<"wipe" | "difference">("wipe");
  /** How truth is. */
  readonly truthPairing = signal<"wipe" | "heat">("wipe");
  readonly wipe = signal(0.5);

  /** Changes with all that decides the canvas's pixels. */
  readonly state = computed(() =>
    [this.buffer, this.look, this.isInspecting, this.pairing, this.truthPairing, this.wipe].map((part) =>
      part.value
    )
  );

  get whole(): ViewerState {
    return Object.fromEntries(PARTS.map((part) => [part, this[part].value])) as ViewerState;
  }

  set whole(state: ViewerState) {
    batch(() => PARTS.forEach((part) => this[part].value = state[part]));
  }

  /** The zoom stays, so that one spot can be followed through the buffers. */
  show(buffer: string): void {
    if (buffer === this.buffer.value) return;
    const { zoom, centre } = this.look.value;
    batch(() => {
      this.buffer.value = buffer;
      this.look.value = {};
      this.adjust({ zoom, centre });
    });
  }

  /** A part that is undefined goes back to its default. */
  adjust(parts: Partial<ViewSettings>): void {
    const entries = Object.entries({ ...this.look.value, ...parts });
    this.look.value = Object.fromEntries(entries.filter(([, part]) => part !== undefined));
  }

  inspect(isInspecting: boolean): void {
    this.isInspecting.value = isInspecting;
    if (!isInspecting) this.adjust({ zoom: undefined, centre: undefined });
  }

  reset(): void {
    batch(() => {
      this.buffer.value = "screen";
      this.isInspecting.value = false;
      this.look.value = {};
    });
  }

  /** With a `heatMap`, what is pinned is truth. */
  bufferView(current: Engine, pinned?: Engine, heatMap?: BufferView): BufferView | undefined {
    if (heatMap && this.truthPairing.value === "heat") return heatMap;
    const buffer = current.has(this.buffer.value) ? this.buffer.value : "screen";
    if (!current.has(buffer)) return undefined;
    const bufferView = current.bufferView(buffer, this.look.value);
    if (bufferView.other || !pinned?.has(buffer)) return bufferView;
    const other = {
      texture: pinned.bufferView(buffer).texture,
      pairing: heatMap ? "wipe" : this.pairing.value,
      wipe: this.wipe.value,
    };
    if (other.pairing === "wipe") {
      return {
        ...bufferView,
        other,
        inset: this.isInspecting.value || buffer !== "screen" ? undefined : heatMap,
      };
    }
    const view = ["grey", "depth"].includes(bufferView.look.view) ? "grey" : "display";
    return { ...bufferView, other, look: { range: DIFFERENCE_RANGE, ...bufferView.look, view } };
  }
}
