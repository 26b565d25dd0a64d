import { bundleFolder } from "../server/bundle_cache.ts";
import { TestServer } from "../tests/support/server.ts";
import { type Benchmark, interleave } from "./measure.ts";

export const start: Benchmark = {
  title: "Starting",
  async run({ browser, server }) {
    const timeStart = async (): Promise<number> => {
      const begun = performance.now();
      await using _ = await TestServer.start();
      return performance.now() - begun;
    };
    const times = await interleave({
      "the server, the first time": async () => {
        await Deno.remove(await bundleFolder(), { recursive: true });
        return await timeStart();
      },
      "the server again": timeStart,
    }, 3);

    await using page = await browser.newPage();
    await page.addInitScript(() => {
      const gl = WebGL2RenderingContext.prototype;
      const {
        linkProgram,
        useProgram,
        drawArrays,
        drawArraysInstanced,
        drawElementsInstanced,
        blitFramebuffer,
      } = gl;
      const [linked, drawn] = [new Set(), new Set()];
      let current: WebGLProgram | null;
      const counting = <Args extends unknown[]>(
        call: (...args: Args) => void,
        note: (this: WebGL2RenderingContext, ...args: Args) => unknown,
      ) =>
        function (this: WebGL2RenderingContext, ...args: Args): void {
          note.apply(this, args);
          call.apply(this, args);
        };
      gl.linkProgram = counting(linkProgram, (program) => linked.add(program));
      gl.useProgram = counting(useProgram, (program) => current = program);
      gl.drawArrays = counting(drawArrays, (_mode, _first, count) => count > 0 && drawn.add(current));
      gl.drawArraysInstanced = counting(drawArraysInstanced, () => drawn.add(current));
      gl.drawElementsInstanced = counting(drawElementsInstanced, () => drawn.add(current));
      globalThis.firstPicture = new Promise((resolve) => {
        gl.blitFramebuffer = counting(blitFramebuffer, function (): void {
          if (this.getParameter(this.DRAW_FRAMEBUFFER_BINDING)) return; // The picture is a blit to the canvas.
          const fetched = performance.getEntriesByType("resource") as PerformanceResourceTiming[];
          const bytes = (ending: string): number =>
            fetched.filter(({ name }) => name.endsWith(ending)).reduce(
              (sum, file) => sum + file.encodedBodySize,
              0,
            );
          resolve({
            script: bytes(".js"),
            shaders: bytes("files.json"),
            linked: linked.size,
            drawn: drawn.size,
          });
        });
      });
    });
    await page.goto(server.url);
    const { script, shaders, linked, drawn } = await page.evaluate(() => firstPicture);
    return [
      ...times,
      { name: "compressed script before the first picture", value: script / 1000, unit: "KB" },
      { name: "compressed shaders, presets and lessons", value: shaders / 1000, unit: "KB" },
      { name: "drawn with by then", value: drawn, unit: "programs" },
      { name: "linked by then", value: linked, unit: "programs", ratio: linked / drawn },
    ];
  },
};

declare global {
  var firstPicture: Promise<{ script: number; shaders: number; linked: number; drawn: number }>;
}
