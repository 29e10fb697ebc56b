// Rolldown, alone or in Vite's builds, and Rollup 3 cannot watch a file that has never been there. Watching the folder
// instead would take in the output, and rebuild for ever. So they watch a file of ours, which is written when the missing
// one appears.
import { existsSync, mkdtempSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { beforeInterruption } from "@pegsmith/project/system";
import type { PluginContext } from "./context.ts";

const POLL_MS = 200;

export class MissingFiles {
  readonly #paths = new Set<string>();
  #signal: string | undefined;
  #timer: NodeJS.Timeout | undefined;
  #stopListening: (() => void) | undefined;

  watch(context: PluginContext, path: string): void {
    const { watchMode, rolldownVersion, rollupVersion } = context.meta;
    if (!watchMode || !(rolldownVersion || rollupVersion?.startsWith("3.")))
      return context.addWatchFile(path);
    if (this.#signal === undefined) {
      this.#stopListening = beforeInterruption(() => this.close());
      this.#signal = join(realpathSync(mkdtempSync(join(tmpdir(), "pegsmith-"))), "found-grammar");
      writeFileSync(this.#signal, "");
    }
    context.addWatchFile(this.#signal);
    if (this.#paths.size === 0) this.#poll(this.#signal, POLL_MS);
    this.#paths.add(path);
  }

  /** Stops waiting for the missing files, as a build starts. */
  forget(): void {
    clearTimeout(this.#timer);
    this.#paths.clear();
  }

  close(): void {
    this.forget();
    this.#stopListening?.();
    if (this.#signal !== undefined) rmSync(dirname(this.#signal), { recursive: true, force: true });
    this.#signal = undefined;
  }

  /**
   * Writes the signal again and again until a build starts, since the host hears nothing while a build runs. The pauses
   * grow, since each write delays the next build.
   */
  #poll(signal: string, delay: number): void {
    this.#timer = setTimeout(() => {
      const isFound = [...this.#paths].some(isFile);
      if (isFound) writeFileSync(signal, String(Date.now()));
      this.#poll(signal, isFound ? 2 * delay : POLL_MS);
    }, delay).unref();
  }
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}
