// Runs a parser in a process of its own, under a time limit.
import { fork } from "node:child_process";
import { dirname } from "node:path";

export interface Trial {
  /** The parser, as an ES module. */
  code: string;
  /** Where the grammar is, for the imports in its code. */
  path: string;
  input: string;
}

export interface TrialOutcome {
  /** Under `tryParse` there may be both a value and an error. */
  value?: string;
  error?: string;
}

/** `runner` is the path of ./runner.ts as it was built. The time counts from when the grammar's code can first run. */
export function run(runner: string, trial: Trial, signal: AbortSignal, seconds = 3): Promise<TrialOutcome> {
  const child = fork(runner, {
    cwd: dirname(trial.path),
    execArgv: ["--max-old-space-size=1024"],
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    signal,
    killSignal: "SIGKILL",
  });
  let timer: NodeJS.Timeout | undefined;
  return new Promise<TrialOutcome>((resolve) => {
    child.on("message", (message: TrialOutcome | "ready") => {
      if (message !== "ready") return resolve(message);
      timer = setTimeout(() => resolve({ error: `Stopped after ${seconds} seconds` }), seconds * 1000);
    });
    child.on("error", ({ message }) => resolve({ error: message }));
    child.on("close", () => resolve({ error: "The grammar's code ended the process, or ran out of memory" }));
    child.send(trial);
  }).finally(() => {
    clearTimeout(timer);
    child.kill("SIGKILL");
  });
}
