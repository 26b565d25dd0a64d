import { signal } from "@preact/signals";
import { type ClassStatus, HEARTBEAT_MS, type Lead, type Stop } from "../../../common/classroom.ts";
import { isMessage, type Message, msg, verbatim } from "../../../common/message.ts";
import { InputError } from "../../../common/problem.ts";
import { type CatchUp, MESSAGE_HEADER, type ServerMessage, type Update } from "../../../common/protocol.ts";
import { loadStored, saveStored } from "./local_storage.ts";

const FIRST_RETRY_MS = 200;
const LONGEST_RETRY_MS = 2000;
const LONGEST_SILENCE_MS = 3 * HEARTBEAT_MS;

interface FileListener {
  revision(): string;
  receive(message: CatchUp | Update): void;
}

/** All that goes to and from the server. Every address is relative, so the page works under any sub-path. */
export class Connection {
  readonly isOffline = signal(false);
  /** Only in a class, and only while connected. */
  readonly status = signal<ClassStatus | undefined>(undefined);
  /** What the teacher shows. A part that has not been sent again keeps its identity. */
  readonly parts = signal<Lead["parts"] | undefined>(undefined);
  readonly key = takeKey();
  #socket?: WebSocket;
  #isClass = false;

  /** Rejects with `unreachable` if no answer comes, and otherwise with the server's own words. */
  async request(address: string, unreachable: Message, init?: RequestInit): Promise<Response> {
    const headers = this.key ? { Authorization: `Bearer ${this.key}` } : undefined;
    const response = await fetch(address, { ...init, headers }).catch(() => {
      throw new InputError(unreachable);
    });
    if (response.ok) return response;
    const sent = JSON.parse(decodeURIComponent(response.headers.get(MESSAGE_HEADER) ?? "null"));
    if (isMessage(sent)) throw new InputError(sent);
    const isText = response.headers.get("content-type")?.startsWith("text/plain");
    throw new InputError(
      isText
        ? verbatim(await response.text())
        : msg("file.httpError", { message: unreachable, status: response.status }),
    );
  }

  send(message: Lead | Stop): void {
    if (this.#socket?.readyState === WebSocket.OPEN) this.#socket.send(JSON.stringify(message));
  }

  /** Keeps a socket open from now on. */
  open(files: FileListener, retryMs: number = FIRST_RETRY_MS): void {
    const query = new URLSearchParams({ revision: files.revision(), ...this.key && { key: this.key } });
    const socket = this.#socket = new WebSocket(new URL(`ws?${query}`, location.href.replace(/^http/, "ws")));
    let silence: ReturnType<typeof setTimeout> | undefined;
    const giveUp = (): void => {
      clearTimeout(silence);
      socket.onopen = socket.onmessage = socket.onclose = null;
      socket.close();
      this.status.value = undefined;
      if (retryMs === FIRST_RETRY_MS) this.isOffline.value = true;
      setTimeout(() => this.open(files, Math.min(2 * retryMs, LONGEST_RETRY_MS)), retryMs);
    };
    // After a laptop's sleep, a dead socket may look open for minutes.
    const expectMore = (): void => {
      clearTimeout(silence);
      if (this.#isClass) silence = setTimeout(giveUp, LONGEST_SILENCE_MS);
    };
    expectMore();
    socket.onclose = giveUp;
    socket.onopen = () => {
      this.isOffline.value = false;
      retryMs = FIRST_RETRY_MS;
    };
    socket.onmessage = ({ data }) => {
      const message: ServerMessage = JSON.parse(data);
      if (message.type === "status" || message.type === "snapshot") {
        this.#isClass = message.type === "status" || message.role !== undefined;
      }
      expectMore();
      if (message.type === "status") this.status.value = message;
      else if (message.type !== "lead") files.receive(message);
      else this.parts.value = { ...!message.isWhole && this.parts.value, ...message.parts };
    };
  }
}

/** The key leaves the address at once, since that is on the projector. It stays with this tab. */
function takeKey(): string | undefined {
  const url = new URL(location.href);
  const given = url.searchParams.get("key")?.replace(/[^\w-]/g, "");
  if (url.searchParams.has("key")) {
    url.searchParams.delete("key");
    history.replaceState(history.state, "", url);
  }
  if (given) saveStored("key", given, "tab");
  return given || String(loadStored("key", "tab") ?? "") || undefined;
}
