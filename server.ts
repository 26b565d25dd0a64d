import { InputError } from "./common/problem.ts";
import { parseCommandLine, USAGE } from "./server/command_line.ts";
import { launch } from "./server/launch.ts";

try {
  const command = parseCommandLine(Deno.args, Deno.env.get("INIT_CWD") ?? Deno.cwd());
  if (command.name === "help") console.log(USAGE);
  else Deno.exit(await launch(command));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  Deno.exit(1);
}
