import { InputError } from "./common/problem.ts";
import about from "./package.json" with { type: "json" };
import { parseCommandLine, USAGE } from "./server/command_line.ts";
import { launch } from "./server/launch.ts";

try {
  const folder = Deno.env.get("INIT_CWD") ?? Deno.cwd();
  // The package's launcher says this first.
  const command = Deno.args[0] === "--installed"
    ? parseCommandLine(Deno.args.slice(1), folder, folder)
    : parseCommandLine(Deno.args, folder);
  if (command.name === "help") console.log(USAGE);
  else if (command.name === "version") console.log(`tumblebox ${about.version}`);
  else Deno.exit(await launch(command));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  Deno.exit(1);
}
