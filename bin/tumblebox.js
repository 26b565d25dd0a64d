#!/usr/bin/env node
// Starts server.ts with the Deno that came with the package, or else the one on the PATH.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";
import { fileURLToPath } from "node:url";

const own = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));

function findDeno() {
  const { platform, arch } = process;
  const name = `@deno/${platform}-${arch}${platform === "linux" ? "-glibc" : ""}`;
  try {
    const folder = createRequire(import.meta.url).resolve(`${name}/package.json`).slice(
      0,
      -"package.json".length,
    );
    return [`${folder}deno`, `${folder}deno.exe`].find(existsSync) ?? "deno";
  } catch {
    return "deno";
  }
}

const flags = [
  "--quiet",
  "--config",
  own("deno.json"),
  "--allow-read",
  "--allow-run",
  "--allow-env=INIT_CWD",
];
const child = spawn(
  findDeno(),
  ["run", ...flags, own("server.ts"), "--installed", ...process.argv.slice(2)],
  {
    stdio: "inherit",
    env: { ...process.env, INIT_CWD: process.cwd(), DENO_NO_UPDATE_CHECK: "1" },
  },
);
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
child.on("exit", (code) => process.exit(code ?? 1));
child.on("error", ({ message }) => {
  console.error(`Deno could not be started: ${message}. Install Deno 2.9, and try again.`);
  process.exit(1);
});
