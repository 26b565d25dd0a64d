/**
 * Deno fixes a process's permissions when it starts, but the workspace and the port are known only from
 * the command line. So the first process does nothing but start the others, each with what it needs.
 */
import { dirname, join, relative } from "node:path";
import { bundleFolder, isBundled } from "./bundle_cache.ts";
import { BUNDLE_CACHE, CHECKOUT, classFolders, contentFolders, writableFolders } from "./checkout.ts";
import type { Command } from "./command_line.ts";
import { bracketed } from "./loopback.ts";

export async function launch(command: Command): Promise<number> {
  const bundle = await bundleFolder();
  if (!await isBundled(bundle)) {
    // esbuild is a program of its own, hence the permission to run one.
    const permissions = [
      allow("read", [CHECKOUT], CHECKOUT),
      allow("write", [BUNDLE_CACHE], CHECKOUT),
      "--allow-run",
      "--allow-env",
    ];
    const code = await run("bundle", permissions, { bundle }, CHECKOUT);
    if (code !== 0) return code;
  }
  return run(command.name, permissionsFor(command, bundle), { ...command, bundle }, command.workspace);
}

export function permissionsFor(command: Command, bundle: string): string[] {
  // Rendering starts a browser, and may first install it; a narrower list would promise nothing.
  if (command.name === "render" || command.name === "grade") return ["--allow-all"];
  const { workspace } = command;
  const read = [...new Set([bundle, ...contentFolders(CHECKOUT), ...contentFolders(workspace)])];
  if (command.name === "export") {
    return [allow("read", [...read, command.out], workspace), allow("write", [command.out], workspace)];
  }
  const ofClass = command.isClass ? Object.values(classFolders(workspace)) : [];
  return [
    allow("read", [...read, ...ofClass], workspace),
    allow("write", [...writableFolders(workspace), ...ofClass], workspace),
    ...command.isClass ? ["--allow-sys=networkInterfaces"] : [],
    `--allow-net=${bracketed(command.host)}:${command.port}`,
  ];
}

/**
 * Deno's lists have no way to hold a comma. So such a path is given from `cwd`, where the process starts, or
 * failing that as the nearest folder above it that has none.
 */
function allow(permission: "read" | "write", paths: string[], cwd: string): string {
  const spelling = (path: string): string =>
    [path, relative(cwd, path) || "."].find((way) => !way.includes(",")) ?? spelling(dirname(path));
  return `--allow-${permission}=${paths.map(spelling).join(",")}`;
}

async function run(name: string, permissions: string[], input: object, cwd: string): Promise<number> {
  const script = join(CHECKOUT, "server", "commands", `${name}.ts`);
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "--no-prompt", "--config", join(CHECKOUT, "deno.json"), ...permissions, script],
    // A job with no list of paths stays where it was started, so that a relative TUMBLEBOX_BROWSER is found.
    cwd: permissions.includes("--allow-all") ? undefined : cwd,
    stdin: "piped",
  }).spawn();
  // The input goes by pipe because a link can be longer than a command line.
  await child.stdin.getWriter().write(new TextEncoder().encode(`${JSON.stringify(input)}\n`));

  const signals: Deno.Signal[] = Deno.build.os === "windows" ? ["SIGINT"] : ["SIGINT", "SIGTERM"];
  const stop = (): void => child.kill();
  for (const signal of signals) Deno.addSignalListener(signal, stop);
  const { code } = await child.status;
  for (const signal of signals) Deno.removeSignalListener(signal, stop);
  return code;
}
