/** Spells a process's permissions as Deno's flags. */
import { existsSync } from "node:fs";
import { dirname, relative } from "node:path";

export interface Grant {
  flags: string[];
  /** Where the process must start, since the flags may have relative paths. */
  cwd?: string;
  /** Says so if the flags allow more than was asked for. */
  warning?: string;
}

/** It stays where it was started, so that a relative TUMBLEBOX_BROWSER is found. */
export const UNCONFINED: Grant = { flags: ["--allow-all"] };

/** Deno lets nothing less than --allow-all reach these: Windows' network drives, and devices. */
const GUARDED = /^(\\\\|\/(dev|proc|sys)\/)/;

/**
 * Deno's lists have no way to hold a comma. So such a path is given from the folder where the process starts,
 * which is whichever of `starts` does best. Failing that, it is the nearest folder above that has no comma.
 */
export function confined(
  paths: Record<"read" | "write", string[]>,
  others: string[],
  starts: string[],
): Grant {
  const all = [...paths.read, ...paths.write];
  // Only a user who has given --allow-all gets this far with such a path.
  if (all.some((path) => GUARDED.test(path))) return UNCONFINED;
  const exactly = (path: string, cwd: string): string | undefined =>
    [path, relative(cwd, path) || "."].find((way) => !way.includes(","));
  // What may be written counts double.
  const misfits = (cwd: string): string[] => [...all, ...paths.write].filter((path) => !exactly(path, cwd));
  const [cwd] = starts.filter((folder) => existsSync(folder)).sort((a, b) =>
    misfits(a).length - misfits(b).length
  );
  const spelling = (path: string): string => exactly(path, cwd) ?? spelling(dirname(path));
  const [misfit] = misfits(cwd);
  return {
    flags: [
      ...Object.entries(paths).map(([kind, list]) => `--allow-${kind}=${list.map(spelling).join()}`),
      ...others,
    ],
    cwd,
    warning: misfit &&
      `Deno's permissions cannot name ${misfit}, for its comma, so they take in all of ${spelling(misfit)}.`,
  };
}
