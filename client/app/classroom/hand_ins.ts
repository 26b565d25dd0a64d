import { type HandIn, type HandInEntry, parseHandIn } from "../../../common/classroom.ts";
import { msg } from "../../../common/message.ts";
import type { Store } from "../document/store.ts";
import type { Connection } from "../workspace/connection.ts";
import type { Files } from "../workspace/files.ts";

export interface HandInsDeps {
  connection: Connection;
  files: Files;
  store: Store;
}

const AWAY = msg("class.teacherAway");

/** Resolves once it is on the teacher's disk. */
export async function handIn(
  { connection, store }: HandInsDeps,
  name: string,
): Promise<Pick<HandIn, "name" | "time">> {
  const body = JSON.stringify({ name, document: store.document.value });
  const response = await connection.request("hand-ins", msg("class.handInUnsent"), {
    method: "POST",
    body,
  });
  return response.json();
}

export async function listHandIns({ connection }: HandInsDeps): Promise<HandInEntry[]> {
  return (await connection.request("hand-ins", AWAY)).json();
}

export async function fetchHandIn({ connection, files }: HandInsDeps, file: string): Promise<HandIn> {
  const response = await connection.request(`hand-ins/${encodeURIComponent(file)}`, AWAY);
  return parseHandIn(await response.json(), files.readBuiltIn);
}
