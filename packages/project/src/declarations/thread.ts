// One thread drafts for the whole process, and keeps it alive only while it has work.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Draft } from "./draft.ts";
import type { Request } from "./request.ts";

export interface Job {
  request: Request;
  folder: string | undefined;
}

export type Reply = { draft: Draft } | { failure: string };

let worker: Worker | undefined;
let last: Promise<unknown> = Promise.resolve();

/** `prepare` is called when the job's turn has come, so that it can give the newest one. */
export function draftOnThread(prepare: () => Job): Promise<Draft> {
  const turn = last.then(() => run(prepare()));
  last = turn.catch(() => undefined);
  return turn;
}

function start(): Worker {
  // The host's own flags, such as `--import`, are not meant for this thread.
  const thread = new Worker(new URL("declarations-worker.js", import.meta.url), {
    execArgv: [],
    // Bun warns of this option.
    ...(!process.versions.bun && { resourceLimits: { stackSizeMb: 16, maxYoungGenerationSizeMb: 96 } }),
  });
  const forget = (): void => void (worker === thread && (worker = undefined));
  return thread.on("error", forget).on("exit", forget);
}

async function run(job: Job): Promise<Draft> {
  const thread = (worker ??= start());
  const exit = new AbortController();
  const onExit = (code: number): void => exit.abort(new Error(`its thread exited with code ${code}`));
  thread.once("exit", onExit).ref();
  try {
    thread.postMessage(job);
    const [reply] = (await once(thread, "message", { signal: exit.signal })) as [Reply];
    if ("failure" in reply) throw new Error(reply.failure);
    return reply.draft;
  } catch (error) {
    throw exit.signal.reason ?? error;
  } finally {
    thread.off("exit", onExit).unref();
  }
}
