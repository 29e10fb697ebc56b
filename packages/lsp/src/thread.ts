import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Tasks } from "./worker.ts";

const TIME_LIMIT = 60_000;

/** Runs one task at a time, away from the thread that answers the editor. */
export class Thread {
  #worker: Worker | undefined;
  #last: Promise<unknown> = Promise.resolve();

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
    worker.postMessage(message);
    try {
      const [reply] = (await once(worker, "message", {
        signal: AbortSignal.timeout(TIME_LIMIT),
      })) as unknown[];
      return reply;
    } catch (error) {
      this.#worker = undefined;
      void worker.terminate();
      throw error;
    }
  }

  #start(): Worker {
    const worker = new Worker(new URL("lsp-worker.js", import.meta.url), {
      execArgv: [],
      // The process's own standard output carries the protocol.
      stdout: true,
      resourceLimits: { stackSizeMb: 16, maxYoungGenerationSizeMb: 96 },
    });
    worker.stdout.pipe(process.stderr, { end: false });
    return worker.on("error", () => this.#worker === worker && (this.#worker = undefined));
  }
}
