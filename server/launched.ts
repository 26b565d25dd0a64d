import { InputError } from "../common/problem.ts";

/** The other end of launch.ts: runs a command on the line of JSON that arrives on standard input. */
export async function runLaunched<Input>(
  command: (input: Input & { bundle: string }) => Promise<number | void>,
): Promise<void> {
  const reader = Deno.stdin.readable.pipeThrough(new TextDecoderStream()).getReader();
  let line = "";
  while (!line.endsWith("\n")) line += (await reader.read()).value ?? Deno.exit(1);
  // The pipe closes when the launcher dies, however it dies, so no server is left holding the port.
  reader.read().then(() => Deno.exit(1));
  try {
    Deno.exit(await command(JSON.parse(line)) ?? 0);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    Deno.exit(1);
  }
}
