import { InputError, messageOf } from "../common/problem.ts";
import { readBundle } from "./bundle_cache.ts";
import { CHECKOUT } from "./checkout.ts";
import { bracketed } from "./loopback.ts";
import { createRoutes } from "./routes.ts";
import { Workspace } from "./workspace.ts";

export interface ServeOptions {
  host: string;
  port: number;
  workspace: string;
  bundle: string;
}

export interface Server {
  url: string;
  finished: Promise<void>;
}

/** Resolves once the server answers. It runs until the process ends. */
export async function serve({ host, port, ...folders }: ServeOptions): Promise<Server> {
  const workspace = await Workspace.open(folders.workspace, CHECKOUT);
  const routes = createRoutes(await readBundle(folders.bundle), workspace);
  try {
    const server = Deno.serve({ hostname: host, port, onListen() {} }, routes.fetch);
    return { url: `http://${bracketed(host)}:${server.addr.port}/`, finished: server.finished };
  } catch (error) {
    workspace.close();
    throw new InputError(
      error instanceof Deno.errors.AddrInUse
        ? `Port ${port} is already in use, perhaps by another Tumblebox. ` +
          "Stop that program, or choose another port with --port N (--port 0 takes any free one)."
        : `Cannot listen on ${bracketed(host)}:${port}: ${messageOf(error)}`,
    );
  }
}
