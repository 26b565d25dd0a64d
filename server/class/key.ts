/** The teacher's secret. It is kept in the workspace, so that a restart locks nobody out. */
import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import { join } from "node:path";
import { msg } from "../../common/message.ts";
import { InputError, messageOf } from "../../common/problem.ts";

export async function loadKey(folder: string): Promise<string> {
  const file = join(folder, "key");
  const kept = (await Deno.readTextFile(file).catch(() => "")).trim();
  if (/^[\w-]{16,}$/.test(kept)) return kept;
  const key = randomBytes(18).toString("base64url");
  try {
    await Deno.mkdir(folder, { recursive: true, mode: 0o700 });
    await Deno.writeTextFile(join(folder, ".gitignore"), "*\n");
    await Deno.writeTextFile(file, `${key}\n`, { mode: 0o600 });
  } catch (error) {
    throw new InputError(msg("cli.readOnlyClass", { cause: messageOf(error) }));
  }
  return key;
}

/** A browser cannot give a socket any header, so there the key is in the query. */
export function bearsKey(request: Request, key: string): boolean {
  const given = request.headers.get("authorization")?.replace(/^Bearer /i, "") ??
    new URL(request.url).searchParams.get("key") ?? "";
  const [a, b] = [given, key].map((text) => createHash("sha256").update(text).digest());
  return timingSafeEqual(a, b);
}
