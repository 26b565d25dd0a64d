/**
 * A link's fragment is `v1.LENGTH.CHECKSUM.PAYLOAD`. The payload is the document's JSON, deflated and in
 * base64url. Its length and checksum, in base 36, tell a link that was cut off from one that was altered.
 */
import { deflateSync, strFromU8, strToU8 } from "fflate";
import { checksum } from "./checksum.ts";
import { inflateInSteps } from "./inflate.ts";
import { LIMITS, megabytes } from "./limits.ts";
import { msg } from "./message.ts";
import { InputError } from "./problem.ts";

const LINK_VERSION = 1;
const LIMIT = { limit: megabytes(LIMITS.documentBytes) };

export function encodeFragment(document: object): string {
  const json = strToU8(JSON.stringify(document));
  if (json.length > LIMITS.documentBytes) throw new InputError(msg("link.documentTooLarge", LIMIT));
  const base64 = btoa(strFromU8(deflateSync(json, { level: 9 }), true));
  const payload = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return [`v${LINK_VERSION}`, payload.length.toString(36), checksum(payload).toString(36), payload].join(".");
}

/** The JSON value in a fragment, with or without its `#`. */
export function decodeFragment(fragment: string): unknown {
  const [, version, length, sum, rest] = undoMailDamage(fragment)
    .match(/^#?v(\d*)(?:\.(\w*)(?:\.(\w*)(?:\.(.*))?)?)?$/) ?? [];
  if (version === undefined) {
    throw new InputError(msg("link.foreign"));
  }
  if (Number(version) > LINK_VERSION) {
    throw new InputError(msg("link.newerVersion", { version }));
  }
  if (!rest) throw new InputError(msg("link.cutOffAtStart"));

  // Taking just the stated length also drops the full stop or bracket that a sentence added.
  const wanted = parseInt(length, 36);
  const payload = rest.slice(0, wanted);
  if (payload.length < wanted) {
    const missing = wanted - payload.length;
    throw new InputError(
      missing === 1 ? msg("link.lacksOneCharacter") : msg("link.lacksCharacters", { count: missing }),
    );
  }
  const damaged = new InputError(msg("link.damaged"));
  if (checksum(payload).toString(36) !== sum) throw damaged;
  try {
    const deflated = strToU8(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), true);
    return JSON.parse(inflateWithinLimit(deflated));
  } catch (error) {
    throw error instanceof InputError ? error : damaged;
  }
}

/**
 * Mail programs percent-encode a link, some of them twice. They wrap it with a space, an "=" or an invisible
 * character, and quote its lines with ">" or "|". A link has none of these, and its checksum has the last word.
 */
function undoMailDamage(fragment: string): string {
  return fragment
    .replace(/%(?:25)*([0-9a-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/[\s>|=\P{ASCII}]/gu, "");
}

/** The query of an address, less the full stop or bracket of the sentence that the address ended. */
export function parseQuery(search: string): URLSearchParams {
  const ending = search.includes("(") ? /(?:[.,;:!]|%2[27]|%3E){1,4}$/i : /(?:[.,;:!)\]]|%2[27]|%3E){1,4}$/i;
  return new URLSearchParams(search.replace(ending, ""));
}

function inflateWithinLimit(deflated: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let [text, size] = ["", 0];
  inflateInSteps(deflated, (chunk, isLast) => {
    size += chunk.length;
    if (size > LIMITS.documentBytes) throw new InputError(msg("link.unpacksTooLarge", LIMIT));
    text += decoder.decode(chunk, { stream: !isLast });
  });
  return text;
}
