import { cpSync, existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { CHECKOUT } from "../../server/checkout.ts";

/** Runs `deno task NAME ...` to its end, as a user would. */
export async function runTask(name: string, args: string[], cwd = CHECKOUT, checkout = CHECKOUT) {
  const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["task", "--quiet", "--config", join(checkout, "deno.json"), name, ...args],
    cwd,
    env: { NO_COLOR: "1", INIT_CWD: cwd },
  }).output();
  return { code, stdout: new TextDecoder().decode(stdout), stderr: new TextDecoder().decode(stderr) };
}

/** A workspace in a temporary folder with an awkward name, and the real server on it, with the permissions that users get. */
export class TestServer {
  url = "";
  /** The teacher's, with `--class`. */
  key = "";
  readonly folder = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "tumblebox 课程, 1 " }));
  #process?: Deno.ChildProcess;

  /** A command that runs the server in its turn, with some limit. */
  wrapper: string[] = [];

  /** The folder is a copy of Tumblebox, started as the README says. */
  isCheckout = false;

  constructor(private readonly flags: string[] = []) {}

  /** A class that listens on loopback alone. */
  static startClass(files: Record<string, string | Uint8Array> = {}) {
    return TestServer.start(files, ["--class", "--host", "127.0.0.1"]);
  }

  static async start(files: Record<string, string | Uint8Array> = {}, flags: string[] = []) {
    const server = new TestServer(flags);
    for (const [file, contents] of Object.entries(files)) server.write(file, contents);
    await server.listen();
    return server;
  }

  /** A git repository of its own, whose default workspace is itself. Its packages come from Deno's cache. */
  static checkout() {
    const server = Object.assign(new TestServer(), { isCheckout: true });
    for (const part of [...JSON.parse(builtIn("package.json")).files, "package.json", ".gitignore"]) {
      if (part !== "docs") cpSync(join(CHECKOUT, part), server.path(part), { recursive: true });
    }
    server.git("init");
    server.commit();
    return server;
  }

  git(...args: string[]) {
    const identity = [
      "-c",
      "user.name=Test",
      "-c",
      "user.email=test@example.test",
      "-c",
      "commit.gpgsign=false",
    ];
    const { success } = new Deno.Command("git", { args: [...identity, ...args], cwd: this.folder })
      .outputSync();
    if (!success) throw new Error(`git ${args[0]} failed.`);
  }

  commit() {
    this.git("add", "--all");
    this.git("commit", "--message", "Work");
  }

  get pid() {
    return this.#process?.pid;
  }

  /** On the same port as before, if it has run. */
  #start() {
    const port = this.url ? new URL(this.url).port : "0";
    const program = ["run", "--allow-read", "--allow-run", "--allow-env=INIT_CWD", "server.ts"];
    const args = [
      ...program,
      "start",
      "--port",
      port,
      ...this.isCheckout ? [] : ["--dir", this.folder],
      ...this.flags,
    ];
    const [command, ...rest] = [...this.wrapper, Deno.execPath(), ...args];
    return new Deno.Command(command, {
      args: rest,
      cwd: this.isCheckout ? this.folder : CHECKOUT,
      stdout: "piped",
    });
  }

  async listen(command = this.#start()) {
    this.#process = command.spawn();
    let printed = "";
    for await (const text of this.#process.stdout.pipeThrough(new TextDecoderStream())) {
      printed += text;
      if (printed.includes("Ctrl+C")) break;
    }
    if (!printed.includes("http:")) throw new Error("The server did not start.");
    this.url = printed.match(/http:\S+/)![0];
    this.key = printed.match(/\?key=(\S+)/)?.[1] ?? "";
  }

  async stop(signal?: Deno.Signal) {
    this.#process?.kill(signal);
    await this.ended();
  }

  async ended() {
    await this.#process?.status;
    this.#process = undefined;
  }

  path(file: string) {
    return join(this.folder, file);
  }

  write(file: string, contents: string | Uint8Array) {
    Deno.mkdirSync(dirname(this.path(file)), { recursive: true });
    Deno.writeFileSync(
      this.path(file),
      typeof contents === "string" ? new TextEncoder().encode(contents) : contents,
    );
  }

  read(file: string) {
    return Deno.readTextFileSync(this.path(file));
  }

  async [Symbol.asyncDispose]() {
    await this.stop();
    await Deno.remove(this.folder, { recursive: true });
  }
}

/** For `resolveDocument`, which also asks for notes that a preset may not have. */
export const builtInIfAny = (file: string) => existsSync(join(CHECKOUT, file)) ? builtIn(file) : undefined;

/** A file of the checkout. A retired shader is found by its released path. */
export function builtIn(file: string) {
  const path = join(CHECKOUT, file);
  return Deno.readTextFileSync(existsSync(path) ? path : join(CHECKOUT, "client/legacy", file));
}
