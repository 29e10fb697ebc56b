// Runs a job again whenever a file that it read changes.
import { existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { tryOrUndefined } from "@pegsmith/core";
import { isInside } from "./paths.ts";
import { stampOf } from "./stamp.ts";

/** An editor may save in several steps, and chokidar drops a change that follows another within 50 ms. */
const SETTLE_MS = 60;

/** How often to ask whether there is more to do than the watched files show. */
const ASK_MS = 1000;

/**
 * `job` gives the absolute paths to watch, which need not exist. Runs never overlap, and there is no last one.
 * `hasNews` can start a run too, as for a file that is new.
 */
export async function watch(
  job: (changed: string[]) => Promise<string[]>,
  hasNews?: () => Promise<boolean>,
): Promise<never> {
  let paths: string[] = [];
  let changed: string[] = [];
  for (;;) {
    const before = new Map(paths.map((path) => [path, stampOf(path)]));
    const started = Date.now();
    paths = await job(changed);
    // A file that the job has only now come upon may have been saved again since it was read.
    const firstStamp = (path: string): string =>
      (tryOrUndefined(() => statSync(path).ctimeMs) ?? 0) > started ? "" : stampOf(path);
    changed = await nextChange(
      new Map(paths.map((path) => [path, before.get(path) ?? firstStamp(path)])),
      hasNews,
    );
  }
}

/** Watches the folders, since a watch on a file ends when it is deleted or replaced. */
async function nextChange(stamps: Map<string, string>, hasNews?: () => Promise<boolean>): Promise<string[]> {
  const chokidar = await import("chokidar");
  const paths = [...stamps.keys()];
  const watcher = chokidar.watch([...new Set(paths.map(nearestFolder))], {
    ignoreInitial: true,
    ignored: (seen) => !paths.some((path) => isInside(seen, path)),
  });
  let timer: NodeJS.Timeout | undefined;
  let asker: NodeJS.Timeout | undefined;
  try {
    return await new Promise((resolve, reject) => {
      const look = (): void => {
        const changed = paths.filter((path) => stampOf(path) !== stamps.get(path));
        if (changed.length > 0) resolve(changed);
      };
      const lookSoon = (): void => {
        clearTimeout(timer);
        timer = setTimeout(look, SETTLE_MS);
      };
      asker = hasNews && setInterval(() => hasNews().then((news) => news && resolve([]), reject), ASK_MS);
      watcher.on("ready", lookSoon).on("all", lookSoon).on("error", reject);
    });
  } finally {
    clearTimeout(timer);
    clearInterval(asker);
    await watcher.close();
  }
}

/** The closest folder above `path` that exists. */
function nearestFolder(path: string): string {
  const parent = dirname(path);
  return existsSync(parent) || parent === path ? parent : nearestFolder(parent);
}
