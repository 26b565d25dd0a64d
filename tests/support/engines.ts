/** Firefox and WebKit, each on a display of its own. Playwright drives only its own builds, so this speaks WebDriver. */
import { Buffer } from "node:buffer";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MS = 120_000;
const SIZE = { width: 1280, height: 800 };

export const onPath = (...programs) =>
  programs.flatMap((program) => Deno.env.get("PATH").split(delimiter).map((folder) => join(folder, program)))
    .find(existsSync);

export const ENGINES = {
  Firefox: { program: onPath("firefox-esr", "firefox"), connect: connectFirefox },
  WebKit: { program: onPath("WebKitWebDriver"), connect: connectWebKit },
};

export const canRun = (name) => Boolean(ENGINES[name].program && onPath("Xvfb"));

export async function eventually(attempt) {
  for (const end = Date.now() + PATIENCE_MS;; await sleep(100)) {
    const result = await attempt().catch((error) => Date.now() < end ? undefined : Promise.reject(error));
    if (result) return result;
    if (Date.now() > end) throw new Error(`Never so: ${attempt}`);
  }
}

export async function launchEngine(name) {
  await using stack = new AsyncDisposableStack();
  const home = stack.adopt(
    Deno.makeTempDirSync(),
    (home) => Deno.remove(home, { recursive: true }).catch(() => {}),
  );
  const spawn = (program, args, options) =>
    stack.adopt(
      new Deno.Command(program, { args, stdout: "null", stderr: "null", ...options }).spawn(),
      (child) => {
        child.kill();
        return child.status;
      },
    );
  const screen = ["-screen", "0", `${SIZE.width}x${SIZE.height}x24`];
  const display = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", ...screen], { stdout: "piped" });
  const reader = display.stdout.pipeThrough(new TextDecoderStream()).getReader();
  const env = { DISPLAY: `:${parseInt((await reader.read()).value)}`, HOME: home, XDG_RUNTIME_DIR: home };
  await reader.cancel();
  const listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  listener.close();
  const { program, connect } = ENGINES[name];
  const start = (args, more) => spawn(program, args, { env: { ...env, ...more } });
  const driver = await connect(start, listener.addr.port, home, stack);
  const running = stack.move();

  const evaluate = async (action, ...args) => {
    const call = `Promise.resolve().then(() => (${action})(...${JSON.stringify(args)}))`;
    const { value, error } = JSON.parse(
      await driver.evaluate(
        `${call}.then((value) => ({ value }), (e) => ({ error: String(e) })).then(JSON.stringify)`,
      ),
    );
    if (error) throw new Error(error);
    return value;
  };
  const until = (condition, ...args) => eventually(() => evaluate(condition, ...args));
  return {
    evaluate,
    until,
    screenshot: async () => Buffer.from(await driver.screenshot(), "base64"),
    async goto(url) {
      await driver.goto("about:blank");
      await driver.goto(url);
      await until(() => globalThis.tumblebox);
      await evaluate(() => tumblebox.ready);
    },
    /** With the real pointer, on the first element of the selector that has these words. */
    async click(selector, words = "") {
      const [x, y] = await until(
        (selector, words) => {
          const element = [...document.querySelectorAll(selector)].find((each) =>
            each.textContent.includes(words)
          );
          element.scrollIntoView({ block: "nearest" });
          const { x, y, width, height } = element.getBoundingClientRect();
          return [x + width / 2, y + Math.min(height / 2, 20)].map(Math.round);
        },
        selector,
        words,
      );
      const actions = [{ type: "pointerMove", x, y }, { type: "pointerDown", button: 0 }, {
        type: "pointerUp",
        button: 0,
      }];
      await driver.act([{ type: "pointer", id: "mouse", actions }]);
    },
    /** Each item is a key, or keys to hold together. */
    async press(...chords) {
      const actions = chords.flatMap((chord) => [
        ...[...chord].map((value) => ({ type: "keyDown", value })),
        ...[...chord].reverse().map((value) => ({ type: "keyUp", value })),
      ]);
      await driver.act([{ type: "key", id: "keyboard", actions }]);
    },
    [Symbol.asyncDispose]: () => running.disposeAsync(),
  };
}

async function connectFirefox(start, port, home, stack) {
  const preferences = {
    "webgl.force-enabled": true,
    "browser.shell.checkDefaultBrowser": false,
    "network.dns.disabled": true,
    "network.connectivity-service.enabled": false,
    "network.captive-portal-service.enabled": false,
  };
  const lines = Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  Deno.writeTextFileSync(join(home, "user.js"), lines.join(""));
  const window = ["--width", `${SIZE.width}`, "--height", `${SIZE.height}`];
  start(["--profile", home, "--no-remote", "--remote-debugging-port", `${port}`, ...window, "about:blank"]);
  const socket = await eventually(() =>
    new Promise((resolve, reject) => {
      const socket = new WebSocket(`ws://127.0.0.1:${port}/session`);
      [socket.onopen, socket.onerror] = [() => resolve(socket), reject];
    })
  );
  stack.defer(() => socket.close());
  const waiting = [];
  socket.onmessage = ({ data }) => waiting[JSON.parse(data).id]?.(JSON.parse(data));
  const send = async (method, params) => {
    const { result, message } = await new Promise((resolve) =>
      socket.send(JSON.stringify({ id: waiting.push(resolve) - 1, method, params }))
    );
    return result ?? Promise.reject(new Error(`${method}: ${message}`));
  };
  await send("session.new", { capabilities: {} });
  const [{ context }] = (await send("browsingContext.getTree", {})).contexts;
  return {
    goto: (url) => send("browsingContext.navigate", { context, url, wait: "complete" }),
    evaluate: async (expression) =>
      (await send("script.evaluate", { expression, target: { context }, awaitPromise: true })).result.value,
    act: (actions) => send("input.performActions", { context, actions }),
    screenshot: async () => (await send("browsingContext.captureScreenshot", { context })).data,
  };
}

async function connectWebKit(start, port, _home, stack) {
  start([`--port=${port}`, "--host=127.0.0.1"]);
  const send = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    return response.ok ? value : Promise.reject(new Error(`${path}: ${value.error} ${value.message}`));
  };
  await eventually(() => send("GET", "status"));
  const alwaysMatch = { timeouts: { script: PATIENCE_MS } };
  const session = `session/${(await send("POST", "session", { capabilities: { alwaysMatch } })).sessionId}`;
  stack.defer(() => send("DELETE", session));
  await send("POST", `${session}/window/rect`, { x: 0, y: 0, ...SIZE });
  return {
    goto: (url) => send("POST", `${session}/url`, { url }),
    evaluate: (expression) =>
      send("POST", `${session}/execute/async`, { script: `${expression}.then(arguments[0])`, args: [] }),
    act: (actions) => send("POST", `${session}/actions`, { actions }),
    screenshot: () => send("GET", `${session}/screenshot`),
  };
}
