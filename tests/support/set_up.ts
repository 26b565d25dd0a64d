/** Test files run side by side. This installs what they need and bundles the client first, so that they do not race to. */
import { installDebianPackages, launchBrowser } from "../../server/browser.ts";
import { onPath } from "./engines.ts";
import { TestServer } from "./server.ts";

/** By the program that each brings. Where these cannot be installed, the tests that need them are skipped. */
const PACKAGES = {
  "firefox-esr": "firefox-esr",
  WebKitWebDriver: "webkit2gtk-driver",
  Xvfb: "xvfb",
  ffmpeg: "ffmpeg",
  oiiotool: "openimageio-tools",
};

await using _server = await TestServer.start();
await using _browser = await launchBrowser();
const missing = Object.keys(PACKAGES).filter((program) => !onPath(program));
if (missing.length > 0) {
  await installDebianPackages([
    "--no-install-recommends",
    ...missing.map((name) => PACKAGES[name]),
  ]);
}
for (const program of missing) {
  if (!onPath(program)) console.warn(`Without ${program}, some tests are skipped.`);
}
