/** Test files run side by side. This installs the browser and bundles the client first, so that they do not race to. */
import { launchBrowser } from "../../server/browser.ts";
import { TestServer } from "./server.ts";

await using _server = await TestServer.start();
await using _browser = await launchBrowser();
