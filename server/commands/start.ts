import type { StartCommand } from "../command_line.ts";
import { runLaunched } from "../launched.ts";
import { serve } from "../serve.ts";

await runLaunched<StartCommand>(async (command) => {
  const server = await serve(command);
  console.log(`Tumblebox is at ${server.url}`);
  console.log(`Watching shaders/ and presets/ in ${command.workspace}. Ctrl+C stops.`);
  await server.finished;
});
