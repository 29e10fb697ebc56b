// Runs one task at a time on a worker thread, which keeps the process alive only while it has work.
import { once } from "node:events";
import { Worker } from "node:worker_threads";

interface ThreadOptions {
  /** The limit for each task, in milliseconds. */
  timeLimit?: number;
  /** Sends the thread's standard output to standard error. */
  divertsOutput?: boolean;
}

export class Thread<Tasks extends Record<string, (...args: never[]) => unknown>> {
  readonly #entry: URL;
  readonly #options: ThreadOptions;
  #worker: Worker | undefined;
  #last: Promise<unknown> = Promise.resolve();

  /** `entry` answers each `[name, ...args]` with one message. If a task throws, the next task gets a new thread. */
  constructor(entry: URL, options: ThreadOptions = {}) {
    this.#entry = entry;
    this.#options = options;
  }

  /** Gives undefined, and does nothing, if the task is no longer wanted when its turn comes. */
  run<Name extends keyof Tasks>(
    name: Name,
    args: Parameters<Tasks[Name]>,
    isWanted = (): boolean => true,
  ): Promise<ReturnType<Tasks[Name]> | undefined> {
    const turn = this.#last.then(() => (isWanted() ? this.#send([name, ...args]) : undefined));
    this.#last = turn.catch(() => undefined);
    return turn as Promise<ReturnType<Tasks[Name]> | undefined>;
  }

  async #send(message: unknown): Promise<unknown> {
    const worker = (this.#worker ??= this.#start());
    const { timeLimit } = this.#options;
    const stop = new AbortController();
    const onExit = (code: number): void => stop.abort(new Error(`its thread exited with code ${code}`));
    const timer = timeLimit && setTimeout(() => stop.abort(new Error("it took too long")), timeLimit);
    worker.once("exit", onExit).ref();
    try {
      worker.postMessage(message);
      return ((await once(worker, "message", { signal: stop.signal })) as unknown[])[0];
    } catch (error) {
      this.#worker = undefined;
      void worker.terminate();
      // A thread that throws also exits, so the signal can be aborted without being the cause.
      const { aborted, reason } = stop.signal as { aborted: boolean; reason: unknown };
      throw aborted && (error as Error | undefined)?.cause === reason ? reason : error;
    } finally {
      clearTimeout(timer);
      worker.off("exit", onExit).unref();
    }
  }

  #start(): Worker {
    const { divertsOutput = false } = this.#options;
    const worker = new Worker(this.#entry, {
      // The host's own flags, such as `--import`, are not meant for this thread.
      execArgv: [],
      ...(divertsOutput && { stdout: true }),
      // Bun warns of this option.
      ...(!process.versions.bun && { resourceLimits: { stackSizeMb: 16, maxYoungGenerationSizeMb: 96 } }),
    });
    if (divertsOutput) worker.stdout.pipe(process.stderr, { end: false });
    const forget = (): void => void (this.#worker === worker && (this.#worker = undefined));
    return worker.on("error", forget).on("exit", forget);
  }
}
