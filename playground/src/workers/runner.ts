import { Channel } from "./channel.ts";
import type { Run, RunnerApi } from "./runner.worker.ts";
// oxlint-disable-next-line import/default -- Vite makes it, from the query.
import runnerUrl from "./runner.worker.ts?worker&url";

const SECONDS = 3;

/** Only a worker made from a blob inherits the page's content security policy, which bars other hosts. */
const bootstrap = URL.createObjectURL(
  new Blob([`import ${JSON.stringify(new URL(runnerUrl, location.href))};`], { type: "text/javascript" }),
);

/** Runs parsers, each in a fresh worker. */
export class Runner {
  readonly #channel = new Channel<RunnerApi>(() => new Worker(bootstrap, { type: "module" }), SECONDS);
  #code = "";
  #calls = new AbortController();

  call<Method extends keyof RunnerApi>(
    method: Method,
    run: Run,
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<RunnerApi[Method]>>> {
    if (run.code !== this.#code) {
      this.#code = run.code;
      this.#calls.abort();
      this.#calls = new AbortController();
      this.#channel.stop("The grammar has changed");
    }
    return this.#channel.call(
      method,
      run,
      AbortSignal.any([this.#calls.signal, ...(signal ? [signal] : [])]),
    );
  }
}
