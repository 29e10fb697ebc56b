// Calls into a worker, one at a time and under a time limit.

type Methods = Record<string, (request: never) => unknown>;

type Reply = "ready" | { value: unknown } | { failure: string };

/** Answers the calls, on the worker's side. */
export function serve(methods: Methods): void {
  // `postMessage` is taken now, as a grammar's code may overwrite the global.
  const reply: (message: Reply) => void = self.postMessage.bind(self);
  addEventListener("message", async ({ data }: MessageEvent<{ method: string; request: never }>) => {
    try {
      reply({ value: await methods[data.method]!(data.request) });
    } catch (error) {
      reply({ failure: error instanceof Error ? error.message : String(error) });
    }
  });
  reply("ready");
}

export class Channel<Api extends Methods> {
  readonly #spawn: () => Worker;
  readonly #seconds: number;
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #waiting: { resolve(value: unknown): void; reject(error: Error): void } | undefined;

  /** The worker starts with the first call, and again after one that took more than `seconds`. */
  constructor(spawn: () => Worker, seconds: number) {
    this.#spawn = spawn;
    this.#seconds = seconds;
  }

  /** A call whose `signal` aborts before its turn is never sent. */
  call<Method extends keyof Api>(
    method: Method,
    request: Parameters<Api[Method]>[0],
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<Api[Method]>>> {
    const result = this.#queue.then(async () => {
      signal?.throwIfAborted();
      if (!this.#worker) await this.#start();
      const timer = setTimeout(
        () => this.stop(`Stopped after ${this.#seconds} seconds`),
        this.#seconds * 1000,
      );
      this.#worker?.postMessage({ method, request });
      return this.#nextReply().finally(() => clearTimeout(timer));
    });
    this.#queue = result.catch(() => undefined);
    return result as Promise<Awaited<ReturnType<Api[Method]>>>;
  }

  /** Ends the worker, and fails the call that it is busy with. */
  stop(reason: string): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#waiting?.reject(new Error(reason));
  }

  #start(): Promise<unknown> {
    const worker = (this.#worker = this.#spawn());
    let isReady = false;
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      isReady = true;
      if (data === "ready") this.#waiting?.resolve(undefined);
      else if ("failure" in data) this.#waiting?.reject(new Error(data.failure));
      else this.#waiting?.resolve(data.value);
    };
    worker.onerror = () =>
      isReady || this.stop("A part of the playground did not load; try reloading the page");
    return this.#nextReply();
  }

  #nextReply(): Promise<unknown> {
    return new Promise((resolve, reject) => (this.#waiting = { resolve, reject }));
  }
}
