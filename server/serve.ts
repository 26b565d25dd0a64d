import { msg } from "../common/message.ts";
import { InputError, messageOf } from "../common/problem.ts";
import { readBundle } from "./bundle_cache.ts";
import { CHECKOUT } from "./checkout.ts";
import { addressesOf } from "./class/addresses.ts";
import { Classroom } from "./class/classroom.ts";
import { bracketed } from "./loopback.ts";
import { createRoutes } from "./routes.ts";
import { Workspace } from "./workspace.ts";

export interface ServeOptions {
  host: string;
  port: number;
  workspace: string;
  bundle: string;
  isClass?: boolean;
}

export interface Server {
  url: string;
  workspace: Workspace;
  classroom?: Classroom;
  finished: Promise<void>;
}

/** Resolves once the server answers. It runs until the process ends. */
export async function serve({ host, port, isClass, ...folders }: ServeOptions): Promise<Server> {
  const workspace = await Workspace.open(folders.workspace, CHECKOUT);
  const classroom = isClass ? await Classroom.open(folders.workspace, workspace.files) : undefined;
  const routes = createRoutes(await readBundle(folders.bundle), workspace, classroom);
  try {
    const server = Deno.serve({ hostname: host, port, onListen() {} }, routes.fetch);
    const addresses = addressesOf(host, server.addr.port, isClass ? Deno.networkInterfaces() : []);
    if (classroom) classroom.addresses = addresses;
    return { url: addresses[0], workspace, classroom, finished: server.finished };
  } catch (error) {
    workspace.close();
    throw new InputError(
      error instanceof Deno.errors.AddrInUse
        ? msg("cli.portInUse", { port })
        : msg("cli.cannotListen", { host: bracketed(host), port, cause: messageOf(error) }),
    );
  }
}
