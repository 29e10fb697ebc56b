import { computed, effect, type ReadonlySignal, signal } from "@preact/signals-core";

export interface Finished<Input, Output> {
  input: Input;
  output?: Output;
  /** Why there is no output: the time ran out, or the worker broke. */
  failure?: string;
}

/** Slow work that follows a signal. The newest input wins, and with none there is nothing to do. */
export class Job<Input, Output> {
  readonly #last = signal<Finished<Input, Output>>();
  /** The result that finished last. Views go on showing it while the next is in the works. */
  readonly last: ReadonlySignal<Finished<Input, Output> | undefined> = this.#last;
  /** The last result, if it is for the present input. */
  readonly current: ReadonlySignal<Finished<Input, Output> | undefined>;

  constructor(
    input: ReadonlySignal<Input | undefined>,
    delay: number,
    run: (input: Input, signal: AbortSignal) => Promise<Output>,
  ) {
    this.current = computed(() => (this.#last.value?.input === input.value ? this.#last.value : undefined));
    effect(() => {
      const given = input.value;
      if (given === undefined || given === this.#last.peek()?.input) return undefined;
      const controller = new AbortController();
      const timer = setTimeout(async () => {
        const result = await run(given, controller.signal).then(
          (output) => ({ output }),
          (error: Error) => ({ failure: error.message }),
        );
        if (!controller.signal.aborted) this.#last.value = { input: given, ...result };
      }, delay);
      return () => {
        clearTimeout(timer);
        controller.abort();
      };
    });
  }

  /** Waits for the result of the present input. */
  settled(): Promise<Finished<Input, Output>> {
    return new Promise((resolve) => {
      const stop = this.current.subscribe((finished) => {
        if (!finished) return;
        resolve(finished);
        queueMicrotask(() => stop());
      });
    });
  }
}
