export function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(hostname);
}

/** A host as it is written in a URL. */
export function bracketed(hostname: string): string {
  return hostname.includes(":") ? `[${hostname}]` : hostname;
}

/**
 * Why a request must be refused, if it must. Any page the user has open can send requests to loopback,
 * but only with its own Origin, or, by pointing its own name at 127.0.0.1, with its own Host.
 * A class is reached under any name, and there the key guards what matters.
 */
export function whyForeign(headers: Headers, isClass: boolean): string | undefined {
  const host = headers.get("host") ?? "";
  if (!isClass && !isLoopback(host.replace(/:\d+$/, ""))) {
    return "Refused: the Host header is not a loopback address.";
  }
  const origin = headers.get("origin");
  if (origin !== null && origin.toLowerCase() !== `http://${host.toLowerCase()}`) {
    return "Refused: the request comes from a page of another origin.";
  }
}
