/** JSON in the browser's local storage, which may be switched off, full, or written by another release. */

const PREFIX = "tumblebox.";

export function recall(name: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + name) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** Without a value it forgets. False if the browser refuses. */
export function remember(name: string, value?: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + name);
    else localStorage.setItem(PREFIX + name, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function namesStartingWith(start: string): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(PREFIX + start)).map((key) =>
      key.slice(PREFIX.length)
    );
  } catch {
    return [];
  }
}
