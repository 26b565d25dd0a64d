/** Editors write in bursts: a temporary file, a rename, a change of mode. */
const QUIET_MS = 30;
/** Network drives, WSL and Docker mounts send no events, so we look anyway: less often, the more there is. */
const POLL_MS = { least: 500, perFile: 1.5, most: 5000 };

/**
 * Calls `look` whenever something under `folders` may have changed. Before that, `glance` is told at once which
 * paths the system has named. Returns a function that stops it.
 */
export function watchFolders(
  folders: string[],
  look: () => Promise<void>,
  glance: (paths: string[]) => void,
  countFiles: () => number,
): () => void {
  const watchers = new Map<string, { watcher: Deno.FsWatcher; inode: number | null }>();
  let quiet: ReturnType<typeof setTimeout> | undefined;

  function lookSoon(): void {
    clearTimeout(quiet);
    quiet = setTimeout(() => {
      quiet = undefined;
      folders.forEach(arm);
      look();
    }, QUIET_MS);
  }

  async function listen(folder: string, watcher: Deno.FsWatcher): Promise<void> {
    for await (const { kind, paths } of watcher) {
      // Our own reading shows up as access, and would keep us looking for ever.
      if (kind === "access") continue;
      glance(paths);
      lookSoon();
      // The watch has ended with its folder, and the next one of this name may be given the same inode.
      if ((kind === "remove" || kind === "rename") && paths.includes(folder)) disarm(folder);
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
      listen(folder, watcher).catch(() => watchers.delete(folder));
    } catch {
      disarm(folder); // It is missing, or the system has no watches left. Polling covers both.
    }
  }

  function disarm(folder: string): void {
    watchers.get(folder)?.watcher.close();
    watchers.delete(folder);
  }

  async function poll(): Promise<void> {
    folders.forEach(arm);
    if (quiet === undefined) await look();
    const pause = Math.max(POLL_MS.least, Math.min(countFiles() * POLL_MS.perFile, POLL_MS.most));
    if (polling !== undefined) polling = setTimeout(poll, pause);
  }

  folders.forEach(arm);
  let polling: ReturnType<typeof setTimeout> | undefined = setTimeout(poll, POLL_MS.least);

  return () => {
    clearTimeout(polling);
    polling = undefined;
    clearTimeout(quiet);
    folders.forEach(disarm);
  };
}
