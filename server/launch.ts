/**
 * Deno fixes a process's permissions when it starts, but the workspace and the port are known only from
 * the command line. So the first process does nothing but start the others, each with what it needs.
 */
import { join } from "node:path";
import { bundleFolder, isBundled } from "./bundle_cache.ts";
import { BUNDLE_CACHE, CHECKOUT, classFolders, contentFolders, writableFolders } from "./checkout.ts";
import type { Command } from "./command_line.ts";
import { bracketed } from "./loopback.ts";

export async function launch(command: Command): Promise<number> {
  const bundle = await bundleFolder();
  if (!await isBundled(bundle)) {
    // esbuild is a program of its own, hence the permission to run one.
    const permissions = [
      allow("read", [CHECKOUT]),
      allow("write", [BUNDLE_CACHE]),
      "--allow-run",
      "--allow-env",
    ];
    const code = await run("bundle", permissions, { bundle });
    if (code !== 0) return code;
  }
  return run(command.name, permissionsFor(command, bundle), { ...command, bundle });
}

export function permissionsFor(command: Command, bundle: string): string[] {
  // Rendering starts a browser, and may first install it; a narrower list would promise nothing.
  if (command.name === "render" || command.name === "grade") return ["--allow-all"];
  const read = [...new Set([bundle, ...contentFolders(CHECKOUT), ...contentFolders(command.workspace)])];
  if (command.name === "export") {
    return [allow("read", [...read, command.out]), allow("write", [command.out])];
  }
  const ofClass = command.isClass ? Object.values(classFolders(command.workspace)) : [];
  return [
    allow("read", [...read, ...ofClass]),
    allow("write", [...writableFolders(command.workspace), ...ofClass]),
    ...command.isClass ? [allow("sys", ["networkInterfaces"])] : [],
    allow("net", [`${bracketed(command.host)}:${command.port}`]),
  ];
}

function allow(permission: string, values: string[]): string {
  return `--allow-${permission}=${values.map((value) => value.replaceAll(",", ",,")).join(",")}`;
}

async function run(name: string, permissions: string[], input: object): Promise<number> {
  const script = join(CHECKOUT, "server", "commands", `${name}.ts`);
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "--no-prompt", "--config", join(CHECKOUT, "deno.json"), ...permissions, script],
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
