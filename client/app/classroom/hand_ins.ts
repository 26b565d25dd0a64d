import { type HandIn, type HandInEntry, parseHandIn } from "../../../common/classroom.ts";
import type { App } from "../app.ts";

const AWAY = "The teacher's computer cannot be reached.";

/** Resolves once it is on the teacher's disk. */
export async function handIn(
  { connection, store }: App,
  name: string,
): Promise<Pick<HandIn, "name" | "time">> {
  const body = JSON.stringify({ name, document: store.document.value });
  const response = await connection.request("hand-ins", `${AWAY} Your work is still here. Try again.`, {
    method: "POST",
    body,
  });
  return response.json();
}

export async function listHandIns({ connection }: App): Promise<HandInEntry[]> {
  return (await connection.request("hand-ins", AWAY)).json();
}

export async function fetchHandIn({ connection, files }: App, file: string): Promise<HandIn> {
  const response = await connection.request(`hand-ins/${encodeURIComponent(file)}`, AWAY);
  return parseHandIn(await response.json(), files.readBuiltIn);
}
