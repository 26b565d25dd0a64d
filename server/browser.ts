/** Finds or installs a Chromium, and starts it so that WebGL2 is as fast as this machine allows. */
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { msg } from "../common/message.ts";
import { InputError } from "../common/problem.ts";

/** This list replaces Playwright's own, so it repeats those that would call home or delay a paint. */
const UNUSED_FEATURES = [
  "AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch",
  "HttpsUpgrades,PaintHolding",
  // Each new profile would spend a second on pages and a process that nobody sees.
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,SpareRendererForSitePerProcess",
];

const QUIET = [
  `--disable-features=${UNUSED_FEATURES.join()}`,
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

const GPU = ["--ignore-gpu-blocklist", "--enable-gpu"];

const DRIVERS = {
  // On Linux, EGL needs no display. It finds the GPU, or else Mesa's llvmpipe, which far outruns SwiftShader.
  native: Deno.build.os === "linux" ? ["--use-angle=gl-egl", ...GPU] : GPU,
  swiftshader: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"],
};

export type Driver = keyof typeof DRIVERS;

export async function launchBrowser(
  drivers: Driver[] = ["native", "swiftshader"],
  flags: string[] = [],
): Promise<Browser> {
  const executablePath = findBrowser() ?? await installBrowser();
  for (const driver of drivers) {
    const browser = await chromium.launch({ executablePath, args: [...QUIET, ...DRIVERS[driver], ...flags] });
    if (await hasWebGL2(browser)) return browser;
    await browser.close();
  }
  throw new InputError(msg("cli.browserWithoutWebGl", { executablePath }));
}

async function hasWebGL2(browser: Browser): Promise<boolean> {
  const page = await browser.newPage();
  try {
    return await page.evaluate(() => {
      return Boolean(new OffscreenCanvas(1, 1).getContext("webgl2")?.getExtension("EXT_color_buffer_float"));
    });
  } finally {
    await page.close();
  }
}

function findBrowser(): string | undefined {
  const chosen = Deno.env.get("TUMBLEBOX_BROWSER");
  if (chosen && !existsSync(chosen)) {
    throw new InputError(msg("cli.missingBrowser", { chosen }));
  }
  const windows = ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].flatMap((name) =>
    Deno.env.get(name) ?? []
  );
  return [
    chosen,
    ...["chromium", "google-chrome", "google-chrome-stable", "microsoft-edge"].map(onPath),
    ...["Google Chrome", "Chromium", "Microsoft Edge"].map((app) =>
      `/Applications/${app}.app/Contents/MacOS/${app}`
    ),
    ...windows.map((folder) => join(folder, "Google/Chrome/Application/chrome.exe")),
    ...windows.map((folder) => join(folder, "Microsoft/Edge/Application/msedge.exe")),
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

function onPath(program: string): string | undefined {
  return (Deno.env.get("PATH") ?? "").split(delimiter).map((folder) => join(folder, program)).find(
    existsSync,
  );
}

async function installBrowser(): Promise<string> {
  console.error("No Chromium was found, so one is being installed.");
  await installDebianPackages(["chromium", "libegl1", "libgles2", "libgl1-mesa-dri"]);
  if (!findBrowser()) {
    const playwright = dirname(createRequire(import.meta.url).resolve("playwright-core"));
    await run(Deno.execPath(), [
      "run",
      "--allow-all",
      join(playwright, "cli.js"),
      "install",
      "chromium",
      "--no-shell",
    ]);
  }
  const browser = findBrowser();
  if (browser) return browser;
  throw new InputError(msg("cli.browserNotInstalled"));
}

/** Does nothing unless this is root on Debian. Ubuntu's packages of browsers only point to snaps. */
export async function installDebianPackages(packages: string[]): Promise<void> {
  if (!existsSync("/etc/debian_version") || existsSync("/etc/lsb-release") || Deno.uid() !== 0) return;
  await run("apt-get", ["update", "-qq"]);
  await run("apt-get", ["install", "-y", "-qq", ...packages]);
}

async function run(program: string, args: string[]): Promise<void> {
  const env = { DEBIAN_FRONTEND: "noninteractive" };
  await new Deno.Command(program, { args, env, stdin: "null", stdout: "null" }).spawn().status;
}
