import { join } from "node:path";
import { InputError } from "./common/problem.ts";
import about from "./package.json" with { type: "json" };
import { CHECKOUT } from "./server/checkout.ts";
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
  if (error instanceof Deno.errors.NotCapable) {
    const deno = [Deno.execPath(), "run", "--allow-all", "--config", join(CHECKOUT, "deno.json")];
    const words = [...deno, import.meta.filename!, ...Deno.args];
    console.error(
      `${error.message.split(", run again")[0]}. Deno asks that of a network drive. ` +
        "Copy the folder to this computer, or start Tumblebox with all permissions:\n\n" +
        words.map((word) => /^[\w/.=@-]+$/.test(word) ? word : `"${word}"`).join(" "),
    );
  } else if (error instanceof InputError) console.error(error.message);
  else throw error;
  Deno.exit(1);
}
