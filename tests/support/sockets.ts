import { setTimeout as sleep } from "node:timers/promises";
import type { ServerMessage } from "../../common/protocol.ts";
import type { TestServer } from "./server.ts";

const PATIENCE_MS = 30_000;

/** A client of a server's socket that keeps every message. */
export class Listener {
  readonly socket: WebSocket;
  readonly closed: Promise<CloseEvent>;
  readonly #messages: ServerMessage[] = [];

  /** Resolves once the class has let it in. */
  static async join(server: TestServer, key = "") {
    const listener = new Listener(server, `key=${key}`);
    await listener.next(({ type }) => type === "status");
    return listener;
  }

  constructor(server: TestServer, query = "") {
    this.socket = new WebSocket(`${server.url.replace("http", "ws")}ws?${query}`);
    this.closed = new Promise((resolve) => this.socket.onclose = resolve);
    this.socket.onmessage = ({ data }) => this.#messages.push(JSON.parse(data));
  }

  /** The first message that is wanted. It and those before it are dropped. */
  async next(isWanted = (_message: ServerMessage) => true) {
    for (const end = Date.now() + PATIENCE_MS; Date.now() < end;) {
      const message = this.#messages.shift();
      if (!message) await sleep(1);
      else if (isWanted(message)) return message;
    }
    throw new Error(`No message came for ${isWanted}`);
  }

  lead(parts: object, isWhole = true) {
    this.socket.send(JSON.stringify({ type: "lead", isWhole, parts }));
  }

  async [Symbol.asyncDispose]() {
    this.socket.close();
    await this.closed;
  }
}

/** Opens a server's socket, and reads nothing from it. */
export async function connectDeaf(server: TestServer) {
  const { host, hostname, port } = new URL(server.url);
  const connection = await Deno.connect({ hostname, port: Number(port) });
  const request = [
    "GET /ws HTTP/1.1",
    `Host: ${host}`,
    "Connection: Upgrade",
    "Upgrade: websocket",
    "Sec-WebSocket-Version: 13",
    `Sec-WebSocket-Key: ${btoa("sixteen letters.")}`,
  ];
  await connection.write(new TextEncoder().encode(`${request.join("\r\n")}\r\n\r\n`));
  return connection;
}
