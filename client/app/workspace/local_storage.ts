/** JSON in the browser's local storage, which may be switched off, full, or written by another release. */

const PREFIX = "tumblebox.";

/** What is kept for the tab outlasts a reload, but no other tab sees it. */
type Reach = "browser" | "tab";

function storageOf(reach: Reach): Storage {
  return reach === "tab" ? sessionStorage : localStorage;
}

export function loadStored(name: string, reach: Reach = "browser"): unknown {
  try {
    return JSON.parse(storageOf(reach).getItem(PREFIX + name) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** Without a value it forgets. False if the browser refuses. */
export function saveStored(name: string, value?: unknown, reach: Reach = "browser"): boolean {
  try {
    if (value === undefined) storageOf(reach).removeItem(PREFIX + name);
    else storageOf(reach).setItem(PREFIX + name, JSON.stringify(value));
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

/** The page was reloaded, or reached by Back or Forward. */
export function isReturning(): boolean {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return navigation?.type !== "navigate";
}
