// A signal that nobody listens for ends the process at once, and would leave its temporary files behind.
import { setImmediate } from "node:timers/promises";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs `cleanUp` before a signal has the effect that it would have had anyway. Gives a function that cancels this. */
export function beforeInterruption(cleanUp: () => void): () => void {
  const cancel = (): void => SIGNALS.forEach((signal) => process.off(signal, listener));
  function listener(signal: NodeJS.Signals): void {
    cancel();
    cleanUp();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  }
  // A host's listener may end the process only if it is the last one left, so ours goes first.
  for (const signal of SIGNALS) process.prependListener(signal, listener);
  return cancel;
}

/** Holds signals back while synchronous `work` runs, which has to be short. */
export async function uninterrupted<Result>(work: () => Result): Promise<Result> {
  const cancel = beforeInterruption(() => {});
  try {
    return work();
  } finally {
    // Node delivers a signal when it polls, which it surely does between two immediates.
    await setImmediate();
    await setImmediate();
    cancel();
  }
}
