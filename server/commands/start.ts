import { formatMessage } from "../../common/message.ts";
import type { StartCommand } from "../command_line.ts";
import { runLaunched } from "../launched.ts";
import { serve } from "../serve.ts";

await runLaunched<StartCommand>(async (command) => {
  const server = await serve(command);
  if (server.classroom) {
    const { key, addresses: [, ...others] } = server.classroom;
    console.log(`Students join at ${server.url}`);
    if (others.length > 0) console.log(`  or, on another network, at ${others.join(" or ")}`);
    console.log(`You teach at     ${server.url}?key=${key}`);
    console.log("Keep that one off the projector: its key leads the class, saves files and reads hand-ins.");
    if (server.classroom.handIns.warning) console.warn(formatMessage(server.classroom.handIns.warning));
  } else console.log(`Tumblebox is at ${server.url}`);
  console.log(`Watching shaders/ and presets/ in ${command.workspace}. Ctrl+C stops.`);
  await server.finished;
});
