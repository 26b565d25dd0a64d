import type { Context } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { formatMessage, type Message } from "../common/message.ts";
import { errorText } from "../common/problem.ts";
import { MESSAGE_HEADER } from "../common/protocol.ts";

/** The body is in English, for any program. The page reads the message itself from a header. */
export function refuse(
  c: Context,
  message: Message,
  status: ContentfulStatusCode,
  headers: Record<string, string> = {},
): Response {
  return c.text(formatMessage(message), status, {
    ...headers,
    [MESSAGE_HEADER]: encodeURIComponent(JSON.stringify(message)),
  });
}

/** The system's own words, without the path that follows them. */
export function briefCause(error: unknown): string {
  return errorText(error).split(/ \(os error|:/)[0];
}
