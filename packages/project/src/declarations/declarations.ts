// Keeps the declarations of a host's grammars current.
import { existsSync, statSync, unwatchFile, utimesSync, watchFile } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { getOrCreate, type SourceText } from "@pegsmith/core";
import type { Compilation } from "../compilation.ts";
import { readIfPresent } from "../read.ts";
import { displayPath, isInstalled, render } from "../report.ts";
import { uninterrupted } from "../signals.ts";
import { Thread } from "../thread.ts";
import type { Draft, draft } from "./draft.ts";
import { type DeclarationFolder, placeOf } from "./place.ts";
import { outputsByTsconfig, outputsIn } from "./publish.ts";
import { commit, type CommitOutcome, publish } from "./update.ts";

export type Warn = (text: string) => void;

/** How a host wants a declaration to be brought up to date. */
export interface DeclarationPlan {
  warn: Warn;
  /** Whether to update the declaration also when a module changes that the grammar's code imports. */
  isWatching?: boolean;
  /**
   * For a host that runs the parser at once and cannot wait for the thread. The host hands `draft` in, so that the
   * others load no inference.
   */
  draftHere?: typeof draft;
}

interface Entry {
  /** The latest compilation that had no errors. */
  compilation: Compilation;
  warn: Warn;
  isWatching: boolean;
  /** Something has changed since the running job began. */
  isOvertaken: boolean;
  running: Promise<void> | undefined;
  /** The latest draft that was committed. */
  drafted?: Draft;
  unwatch(): void;
}

const POLL_MS = 250;

/** One thread drafts the declarations of the whole process. */
const thread = new Thread<{ draft: typeof draft }>(new URL("declarations-worker.js", import.meta.url));

export class Declarations {
  readonly #dts: boolean | string;
  readonly #root: () => string;
  readonly #entries = new Map<string, Entry>();
  readonly #written = new Set<string>();
  readonly #inputs = new WeakMap<Compilation, string[]>();

  /** `dts` may name a folder, which starts from `root`. A plugin may serve one root after another. */
  constructor(dts: boolean | string = true, root = (): string => ".") {
    this.#dts = dts;
    this.#root = root;
  }

  get #folder(): DeclarationFolder | undefined {
    return typeof this.#dts === "string" ? { root: this.#root(), name: this.#dts } : undefined;
  }

  /** Whether the grammar at `path` is one that gets a declaration. */
  covers(path: string): boolean {
    return this.#dts !== false && !isInstalled(path) && existsSync(path);
  }

  #wants({ path, output }: Compilation): boolean {
    return output !== undefined && this.covers(path);
  }

  /** Resolves, and never rejects, once the file is current. */
  async update(
    compilation: Compilation,
    { warn, isWatching = false, draftHere }: DeclarationPlan,
  ): Promise<void> {
    if (!this.#wants(compilation)) return;
    if (draftHere) return this.#updateNow(compilation, draftHere, warn);
    const fresh = { compilation, warn, isWatching };
    const entry = getOrCreate(this.#entries, compilation.path, () => ({
      ...fresh,
      isOvertaken: false,
      running: undefined,
      unwatch() {},
    }));
    if (entry.running && entry.compilation === compilation) return entry.running;
    return this.#start(Object.assign(entry, fresh));
  }

  /** This costs nothing in production, or while the declaration is newer than its grammars. */
  #updateNow(compilation: Compilation, draftHere: typeof draft, warn: Warn): void {
    if (process.env.NODE_ENV === "production") return;
    try {
      const { path } = placeOf(compilation.path, this.#folder);
      const changed = (file: unknown): number =>
        statSync(String(file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
      if (compilation.sources.every(({ source }) => changed(source) < changed(path))) return;
      const state = this.#commit(draftHere(compilation.snapshot, this.#folder), compilation, warn);
      if (state === "current") utimesSync(path, new Date(), new Date());
    } catch (error) {
      warn(apology(compilation, error));
    }
  }

  /** Where the declaration of a grammar goes, if one is wanted. */
  pathOf(grammar: string): string | undefined {
    return this.covers(grammar) ? placeOf(grammar, this.#folder).path : undefined;
  }

  /** The files besides grammars that the types of a compilation depend on. Undefined until `update` has found them. */
  inputsOf(compilation: Compilation): string[] | undefined {
    return this.#inputs.get(compilation);
  }

  /** The files that `update` keeps current. */
  get paths(): string[] {
    return [...this.#entries.values()].flatMap(({ drafted }) => drafted?.path ?? []);
  }

  /** The files that have been written since the last call of this method. */
  takeWritten(): string[] {
    const paths = [...this.#written];
    this.#written.clear();
    return paths;
  }

  /**
   * Copies the declarations to where a library's own declarations import them. The library's are those in `folder`, or
   * else those that `tsc` is set up to write.
   */
  async publish(warn: Warn, folder?: string): Promise<void> {
    for (const { running } of this.#entries.values()) await running;
    const inFolder = folder === undefined ? undefined : outputsIn(folder, [...this.#entries.keys()]);
    for (const [grammar, { drafted, compilation }] of this.#entries) {
      if (!drafted) continue;
      const outputs = inFolder?.(grammar) ?? outputsByTsconfig(grammar, drafted.tsconfig);
      if (outputs.length === 0) continue;
      for (const item of await uninterrupted(() => publish(drafted, outputs)))
        warn(render([item], compilation.sources));
    }
  }

  /** Waits for what has been started, and stops watching. */
  async close(): Promise<void> {
    for (const entry of this.#entries.values()) {
      entry.isWatching = false;
      await entry.running;
      entry.unwatch();
    }
  }

  #start(entry: Entry): Promise<void> {
    entry.isOvertaken = true;
    return (entry.running ??= this.#run(entry));
  }

  async #run(entry: Entry): Promise<void> {
    // The host's own work on this change goes first.
    await setImmediate();
    while (entry.isOvertaken) {
      try {
        entry.isOvertaken = false;
        const isNewest = (): boolean => !entry.isOvertaken;
        const drafted = await thread.run("draft", [entry.compilation.snapshot, this.#folder], isNewest);
        if (!drafted || !isNewest() || !this.#wants(entry.compilation)) continue;
        entry.drafted = drafted;
        this.#inputs.set(entry.compilation, drafted.inputs);
        this.#watch(
          entry,
          drafted.inputs.filter((path) => !isInstalled(path)),
        );
        await uninterrupted(() => this.#commit(drafted, entry.compilation, entry.warn));
      } catch (error) {
        entry.warn(apology(entry.compilation, error));
      }
    }
    entry.running = undefined;
  }

  #commit(drafted: Draft, { sources }: Compilation, warn: Warn): CommitOutcome["state"] {
    const { state, diagnostics } = commit(drafted);
    if (state === "written") this.#written.add(drafted.path);
    for (const item of diagnostics) if (item.severity === "warning") warn(render([item], sources));
    return state;
  }

  /** Polling is the one way that works the same beside every host's own watcher. */
  #watch(entry: Entry, paths: string[]): void {
    const { unwatch } = entry;
    // The host may have stopped watching, and the grammar may have changed since it was compiled.
    const isOnDisk = ({ source, text }: SourceText): boolean => readIfPresent(String(source))?.text === text;
    const restart = (): void => void (entry.compilation.sources.every(isOnDisk) && this.#start(entry));
    for (const path of entry.isWatching ? paths : [])
      watchFile(path, { persistent: false, interval: POLL_MS }, restart);
    entry.unwatch = () => paths.forEach((path) => unwatchFile(path, restart));
    unwatch();
  }
}

/** Types are not worth a failed build. */
function apology({ path }: Compilation, error: unknown): string {
  return `Could not infer the types of ${displayPath(path)}: ${error instanceof Error ? error.message : String(error)}`;
}
