import type { GL } from "./context.ts";

interface TimerExtension {
  TIME_ELAPSED_EXT: GLenum;
  GPU_DISJOINT_EXT: GLenum;
}

/** Times named pieces of work: on the GPU where the browser allows it, else only their submission. */
export class Timer {
  readonly clock: "gpu" | "cpu";
  readonly milliseconds = new Map<string, number>();
  readonly #gl: GL;
  readonly #extension: TimerExtension | null;
  /** Nothing has been measured since all results were last taken in. */
  isIdle = true;
  #pending: { name: string; query: WebGLQuery }[] = [];

  constructor(gl: GL) {
    this.#gl = gl;
    this.#extension = gl.getExtension("EXT_disjoint_timer_query_webgl2");
    this.clock = this.#extension ? "gpu" : "cpu";
  }

  measure(name: string, work: () => void): void {
    const gl = this.#gl;
    this.isIdle = false;
    if (!this.#extension) {
      const start = performance.now();
      work();
      this.milliseconds.set(name, performance.now() - start);
      return;
    }
    const query = gl.createQuery();
    this.#pending.push({ name, query });
    gl.beginQuery(this.#extension.TIME_ELAPSED_EXT, query);
    try {
      work();
    } finally {
      gl.endQuery(this.#extension.TIME_ELAPSED_EXT);
    }
  }

  /** Takes in the results that have arrived. True when none is still to come. */
  collect(): boolean {
    const gl = this.#gl;
    if (this.#pending.length === 0) return this.isIdle = true;
    // The GPU's clock jumps when it changes speed or sleeps.
    const isSound = !gl.getParameter(this.#extension!.GPU_DISJOINT_EXT);
    this.#pending = this.#pending.filter(({ name, query }) => {
      if (!gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE)) return true;
      if (isSound) this.milliseconds.set(name, gl.getQueryParameter(query, gl.QUERY_RESULT) / 1e6);
      gl.deleteQuery(query);
      return false;
    });
    return this.isIdle = this.#pending.length === 0;
  }
}
