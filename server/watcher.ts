/** Editors write in bursts: a temporary file, a rename, a change of mode. */
const QUIET_MS = 30;
/** Network drives, WSL and Docker mounts send no events, so we look anyway. */
const POLL_MS = 500;

/**
 * Calls `look` whenever something under `folders` may have changed. Before that, `glance` is told at once which
 * paths the system has named. Returns a function that stops it.
 */
export function watchFolders(
  folders: string[],
  look: () => void,
  glance: (paths: string[]) => void,
): () => void {
  const watchers = new Map<string, { watcher: Deno.FsWatcher; inode: number | null }>();
  let quiet: ReturnType<typeof setTimeout> | undefined;

  function lookSoon(): void {
    clearTimeout(quiet);
    quiet = setTimeout(() => {
      quiet = undefined;
      look();
    }, QUIET_MS);
  }

  async function listen(watcher: Deno.FsWatcher): Promise<void> {
    for await (const { kind, paths } of watcher) {
      // Our own reading shows up as access, and would keep us looking for ever.
      if (kind === "access") continue;
      glance(paths);
      lookSoon();
    }
  }

  /** A folder may appear later, or be replaced by another of the same name. */
  function arm(folder: string): void {
    try {
      const inode = Deno.statSync(folder).ino;
      if (watchers.get(folder)?.inode === inode) return;
      disarm(folder);
      const watcher = Deno.watchFs(folder, { recursive: true });
      watchers.set(folder, { watcher, inode });
      listen(watcher).catch(() => watchers.delete(folder));
    } catch {
      disarm(folder); // It is missing, or the system has no watches left. Polling covers both.
    }
  }

  function disarm(folder: string): void {
    watchers.get(folder)?.watcher.close();
    watchers.delete(folder);
  }

  folders.forEach(arm);
  const poll = setInterval(() => {
    folders.forEach(arm);
    if (quiet === undefined) look();
  }, POLL_MS);

  return () => {
    clearInterval(poll);
    clearTimeout(quiet);
    folders.forEach(disarm);
  };
}
