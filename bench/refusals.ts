import { join } from "node:path";
import { CHECKOUT } from "../server/checkout.ts";
import type { Benchmark, Row } from "./measure.ts";

const [MOST_MEGABYTES, MOST_SECONDS] = [768, 10];

export const refusals: Benchmark = {
  title: `Refusing an input, in a process held to ${MOST_MEGABYTES} MB and ${MOST_SECONDS} s`,
  async run() {
    const rows: Row[] = [];
    for (const name of (await runCapped()).split("\n")) {
      rows.push({ name, value: Number(await runCapped(name)) });
    }
    return rows;
  },
};

async function runCapped(...args: string[]): Promise<string> {
  const capped = `ulimit -d ${MOST_MEGABYTES << 10} -t ${MOST_SECONDS} && exec "$@"`;
  const script = [
    Deno.execPath(),
    "run",
    "--allow-read",
    join(CHECKOUT, "tests/support/oversize.ts"),
    ...args,
  ];
  const { success, stdout } = await new Deno.Command("bash", {
    args: ["-c", capped, "bash", ...script],
    env: { NO_COLOR: "1" },
    stderr: "inherit",
  }).output();
  if (!success) throw new Error(`${args} was not refused within the caps.`);
  return new TextDecoder().decode(stdout).trim();
}
