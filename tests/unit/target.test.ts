import { CHECKOUT } from "../../server/checkout.ts";
import { assert } from "../support/checks.ts";

Deno.test("the client type-checks against ES2023, the newest library that all of the bundle's targets have", async () => {
  const args = [
    "check",
    "--quiet",
    "--config",
    "deno.client.json",
    "client/main.ts",
    "client/worker.ts",
  ];
  const { success, stderr } = await new Deno.Command(Deno.execPath(), { args, cwd: CHECKOUT }).output();
  assert.ok(success, new TextDecoder().decode(stderr));
});
