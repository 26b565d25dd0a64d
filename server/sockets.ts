import { LIMITS, megabytes } from "../common/limits.ts";
import type { CatchUp, Update } from "../common/protocol.ts";
import { catchUpFrom, type FileSource } from "./published_files.ts";

/** In bytes that have yet to leave. */
const [KEEPING_UP, HOPELESS] = [16 << 10, 8 << 20];

/** A socket that is closed with messages unread is reset, and never hears why. */
const DRAIN_MS = 500;

/** Reasons for closing a socket. */
export const [NOT_ALLOWED, TOO_LARGE] = [1008, 1009];

export function isKeepingUp(socket: WebSocket): boolean {
  return socket.readyState === WebSocket.OPEN && socket.bufferedAmount < KEEPING_UP;
}

/** A client that falls far behind is dropped. It gets a snapshot when it comes back. */
export function pushChanges(socket: WebSocket, revision: string, files: FileSource): void {
  const send = (message: CatchUp | Update): void => {
    if (socket.readyState !== WebSocket.OPEN) return;
    if (socket.bufferedAmount > HOPELESS) socket.close();
    else socket.send(JSON.stringify(message));
  };
  if (revision !== files.revision) send(catchUpFrom(revision, files.snapshot()));
  socket.addEventListener("close", files.subscribe(send));
}

/** Closes a socket that sends too much. Listeners that are added later hear nothing from then on. */
export function limitMessages(socket: WebSocket): void {
  let [second, count, isRefused] = [0, 0, false];
  const refuse = (code: number, reason: string): void => {
    if (!isRefused) setTimeout(() => socket.close(code, reason), DRAIN_MS);
    isRefused = true;
  };
  socket.addEventListener("message", (event) => {
    const [now, { data }] = [Math.floor(performance.now() / 1000), event];
    [second, count] = [now, now === second ? count + 1 : 1];
    if ((data.length ?? data.size ?? data.byteLength) > LIMITS.messageBytes) {
      refuse(TOO_LARGE, `A message may be at most ${megabytes(LIMITS.messageBytes)}.`);
    } else if (count > LIMITS.messagesEachSecond) {
      refuse(NOT_ALLOWED, `A socket may send at most ${LIMITS.messagesEachSecond} messages a second.`);
    }
    if (isRefused) event.stopImmediatePropagation();
  });
}
