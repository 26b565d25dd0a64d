import type { Snapshot, Update } from "../common/messages.ts";

/** In bytes that have yet to leave. */
const [KEEPING_UP, HOPELESS] = [16 << 10, 8 << 20];

/** The files, as one kind of client may see them. */
export interface FileSource {
  readonly revision: string;
  snapshot(): Snapshot;
  /** Returns a function that unsubscribes. */
  subscribe(listener: (update: Update) => void): () => void;
}

export function isKeepingUp(socket: WebSocket): boolean {
  return socket.readyState === WebSocket.OPEN && socket.bufferedAmount < KEEPING_UP;
}

/** A client that falls far behind is dropped. It gets a snapshot when it comes back. */
export function pushChanges(socket: WebSocket, revision: string | undefined, files: FileSource): void {
  const send = (message: Snapshot | Update): void => {
    if (socket.readyState !== WebSocket.OPEN) return;
    if (socket.bufferedAmount > HOPELESS) socket.close();
    else socket.send(JSON.stringify(message));
  };
  if (revision !== files.revision) send(files.snapshot());
  socket.addEventListener("close", files.subscribe(send));
}
