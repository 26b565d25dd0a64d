/** Vite's development server, delivering one shader as text by hot module replacement. */
import { join } from "node:path";
import { installPeers } from "./peers.ts";

const FILES = {
  "index.html": '<script type="module" src="./main.js"></script>',
  "main.js": `import text from "./shader.frag?raw";
    globalThis.shader = text;
    import.meta.hot.accept("./shader.frag?raw", (module) => globalThis.onShader?.(module.default));`,
};

export interface Vite extends AsyncDisposable {
  url: string;
  /** Where the shader is. The page's `onShader` gets each new text. */
  path: string;
}

export async function startVite(shader: string): Promise<Vite> {
  const program = join(await installPeers(), "node_modules", "vite", "bin", "vite.js");
  const cwd = await Deno.makeTempDir({ prefix: "tumblebox-vite-" });
  for (const [name, text] of Object.entries({ ...FILES, "shader.frag": shader })) {
    await Deno.writeTextFile(join(cwd, name), text);
  }
  const args = [program, "--host", "127.0.0.1", "--port", "0"];
  const process = new Deno.Command("node", { args, cwd, env: { NO_COLOR: "1" }, stdout: "piped" }).spawn();
  const output = process.stdout.pipeThrough(new TextDecoderStream());
  let [printed, url]: (string | undefined)[] = [""];
  for await (const text of output.values({ preventCancel: true })) {
    if ((url = /http:\S+\//.exec(printed += text)?.[0])) break;
  }
  if (!url) throw new Error(`Vite did not start: ${printed}`);
  const drained = output.pipeTo(new WritableStream());
  return {
    url,
    path: join(cwd, "shader.frag"),
    async [Symbol.asyncDispose](): Promise<void> {
      process.kill();
      await Promise.all([process.status, drained]);
      await Deno.remove(cwd, { recursive: true });
    },
  };
}
