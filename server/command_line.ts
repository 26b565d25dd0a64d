import { dirname, resolve } from "node:path";
import { parseArgs, type ParseArgsOptionsConfig } from "node:util";
import { LIMITS } from "../common/limits.ts";
import { InputError, messageOf, quote } from "../common/problem.ts";
import { didYouMean } from "../common/suggest.ts";
import { CHECKOUT } from "./checkout.ts";
import { isLoopback } from "./loopback.ts";

export const USAGE = `Usage:
  deno task start [--port N] [--host H] [--dir DIR]
      Serves the playground and watches the workspace. --port 0 takes any free port.
  deno task render [PRESET, FILE or LINK] --out F.png or F.pfm
                   [--size WxH] [--frames N] [--buffer NAME] [--set KEY=VALUE]... [--dir DIR]
      Draws without a window.

DIR is a workspace: its shaders/ and presets/ lie over the built-in files.`;

export interface StartCommand {
  name: "start";
  workspace: string;
  host: string;
  port: number;
}

export interface RenderCommand {
  name: "render";
  workspace: string;
  source: { preset: string } | { file: string } | { link: string };
  out: string;
  width: number;
  height: number;
  frames: number;
  buffer: string;
  settings: [key: string, value: unknown][];
}

export type Command = StartCommand | RenderCommand;

/** Paths in `args` are relative to `folder`, where the user typed the command. */
export function parseCommandLine(args: string[], folder: string): Command | { name: "help" } {
  if (args.includes("--help") || args.includes("-h")) return { name: "help" };
  const [name, ...rest] = args.length === 0 || args[0].startsWith("-") ? ["start", ...args] : args;
  if (name === "start") return parseStart(rest, folder);
  if (name === "render") return parseRender(rest, folder);
  throw new InputError(
    `There is no command ${quote(name)}.${didYouMean(name, ["start", "render"])}\n\n${USAGE}`,
  );
}

function parseStart(args: string[], folder: string): StartCommand {
  const { values } = parseFlags(args, 0, {
    port: { type: "string", default: "8000" },
    host: { type: "string", default: "127.0.0.1" },
    dir: { type: "string" },
  });
  if (!isLoopback(values.host)) {
    throw new InputError(
      `--host must be a loopback address such as 127.0.0.1, localhost or ::1, not ${quote(values.host)}: ` +
        "whoever reaches the server can write to the workspace.",
    );
  }
  return {
    name: "start",
    workspace: findWorkspace(values.dir, folder),
    host: values.host.replace(/^\[|\]$/g, ""),
    port: wholeNumber("--port", values.port, 0, 65535),
  };
}

function parseRender(args: string[], folder: string): RenderCommand {
  const { values, positionals: [source = "opening"] } = parseFlags(args, 1, {
    out: { type: "string" },
    size: { type: "string", default: "720x720" },
    frames: { type: "string", default: "16" },
    buffer: { type: "string" },
    set: { type: "string", multiple: true },
    dir: { type: "string" },
  });
  if (!values.out || !/\.(png|pfm)$/i.test(values.out)) {
    throw new InputError("--out must name the picture to write, ending in .png or .pfm.");
  }
  const out = resolve(folder, values.out);
  if (!stat(dirname(out))?.isDirectory) throw new InputError(`--out: there is no folder ${dirname(out)}.`);
  const size = values.size.match(/^(\d+)[x×](\d+)$/i);
  if (!size) throw new InputError(`--size must look like 720x720, not ${quote(values.size)}.`);
  return {
    name: "render",
    workspace: findWorkspace(values.dir, folder),
    source: classifySource(source, folder),
    out,
    width: wholeNumber("The width in --size", size[1], 1, LIMITS.textureSide),
    height: wholeNumber("The height in --size", size[2], 1, LIMITS.textureSide),
    frames: wholeNumber("--frames", values.frames, 0, 1_000_000),
    buffer: values.buffer ?? (/\.pfm$/i.test(out) ? "radiance" : "screen"),
    settings: (values.set ?? []).map(parseSetting),
  };
}

function parseFlags<Options extends ParseArgsOptionsConfig>(
  args: string[],
  mostPositionals: number,
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  try {
    const parsed = parseArgs({ args, options, allowPositionals: true });
    const extra = parsed.positionals[mostPositionals];
    if (extra !== undefined) throw new Error(`Unexpected argument ${quote(extra)}`);
    return parsed;
  } catch (error) {
    throw new InputError(`${messageOf(error).split(/\.\s/)[0]}.\n\n${USAGE}`);
  }
}

function classifySource(source: string, folder: string): RenderCommand["source"] {
  if (/^(https?:\/\/|#)/i.test(source)) return { link: source };
  const file = resolve(folder, source);
  if (stat(file)?.isFile) return { file };
  if (/[\\/]|\.json$/i.test(source)) throw new InputError(`There is no file ${file}.`);
  return { preset: source };
}

/** `physics.gravity=1.6` gives a number, and `gi.technique=none` a string without needing quotes. */
function parseSetting(setting: string): [string, unknown] {
  const [, key, text] = setting.match(/^\s*([^=]+?)\s*=\s*(.*?)\s*$/s) ?? [];
  if (!key) throw new InputError(`--set must look like KEY=VALUE, not ${quote(setting)}.`);
  try {
    return [key, JSON.parse(text)];
  } catch {
    return [key, text !== "" && Number.isFinite(Number(text)) ? Number(text) : text];
  }
}

function findWorkspace(dir: string | undefined, folder: string): string {
  const path = dir === undefined ? CHECKOUT : resolve(folder, dir);
  if (!stat(path)?.isDirectory) throw new InputError(`--dir: there is no folder ${path}.`);
  return Deno.realPathSync(path);
}

function stat(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch {
    return undefined;
  }
}

function wholeNumber(what: string, text: string, min: number, max: number): number {
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new InputError(`${what} must be a whole number from ${min} to ${max}, not ${quote(text)}.`);
}
