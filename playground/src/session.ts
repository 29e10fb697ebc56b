// What follows from the state. All the work is done in workers, and only for the tab that is open.
import type { Completion, Edit } from "@pegsmith/core";
import type { Completions, Hover, Span } from "@pegsmith/service";
import type { Declared } from "@pegsmith/types";
import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { Analysis } from "./engine/analyze.ts";
import type { Profile } from "./engine/profile.ts";
import type { InputError, ParseOutcome, Reading } from "./engine/run.ts";
import type { Cursor } from "./engine/service.ts";
import { Job } from "./job.ts";
import type { Project, Tab } from "./state/state.ts";
import type { Store } from "./state/store.ts";
import { Channel } from "./workers/channel.ts";
import type { CompilerApi } from "./workers/compiler.worker.ts";
import type { FormatterApi } from "./workers/formatter.worker.ts";
import { Runner } from "./workers/runner.ts";
import type { Run } from "./workers/runner.worker.ts";
import type { TypesApi } from "./workers/types.worker.ts";

/** A longer input is only parsed, as its tree would take the page seconds to receive. */
const LONGEST_ANALYZED = 500_000;

export interface Outcome extends ParseOutcome {
  /** It is absent for an input that is too long, or takes too long. */
  reading?: Reading;
}

export class Session {
  readonly #compiler = new Channel<CompilerApi>(
    () => new Worker(new URL("./workers/compiler.worker.ts", import.meta.url), { type: "module" }),
    15,
  );
  readonly #formatter = new Channel<FormatterApi>(
    () => new Worker(new URL("./workers/formatter.worker.ts", import.meta.url), { type: "module" }),
    15,
  );
  readonly #typer = new Channel<TypesApi>(
    () => new Worker(new URL("./workers/types.worker.ts", import.meta.url), { type: "module" }),
    60,
  );
  readonly #runner = new Runner();
  readonly #profiler = new Runner();
  readonly #project: ReadonlySignal<Project>;
  readonly #run: ReadonlySignal<Run | undefined>;

  readonly analysis: Job<Project, Analysis>;
  readonly outcome: Job<Run, Outcome>;
  readonly profile: Job<Run, Profile>;
  /** The types that are there at once, with `unknown` where TypeScript is needed. */
  readonly firstTypes: Job<Project, Declared>;
  readonly types: Job<Project, Declared>;
  /** Why the input is not parsed. */
  readonly obstacle: ReadonlySignal<"untrusted" | "faulty" | undefined>;

  constructor(store: Store) {
    const [files, options, startRule] = [
      store.select("files"),
      store.select("options"),
      store.select("startRule"),
    ];
    const [input, tab] = [store.select("input"), store.select("tab")];
    const project = computed(() => ({
      files: files.value,
      options: options.value,
      startRule: startRule.value,
    }));
    this.#project = project;
    const under = <Value>(name: Tab, value: ReadonlySignal<Value>): ReadonlySignal<Value | undefined> =>
      computed(() => (tab.value === name ? value.value : undefined));

    this.analysis = new Job(project, 120, (given, signal) => this.#compiler.call("analyze", given, signal));

    // A run never comes from an earlier analysis, which may be of a grammar that was not trusted.
    this.#run = computed(() => {
      const analysis = this.analysis.current.value?.output;
      if (!analysis?.forInput || !store.isTrusted.value) return undefined;
      const start = analysis.startRules.includes(startRule.value) ? startRule.value : "";
      return { code: analysis.forInput.code, input: input.value, startRule: start };
    });
    this.obstacle = computed(() => {
      if (!store.isTrusted.value) return "untrusted";
      const last = this.analysis.last.value;
      return last && !last.output?.forInput ? "faulty" : undefined;
    });
    this.outcome = new Job(this.#run, 30, (run, signal) => this.#parse(run, signal));

    this.profile = new Job(under("profile", this.#run), 100, async (run, signal) => {
      const code = await this.#compiler.call("compileTraced", project.peek(), signal);
      signal.throwIfAborted();
      if (code === undefined) throw new Error("This grammar cannot be traced");
      const rules = this.analysis.current.peek()?.output?.rules ?? [];
      const generic = rules.filter(({ parameters }) => parameters).map(({ name }) => name);
      return this.#profiler.call("profile", { ...run, code, generic }, signal);
    });

    const sound = computed(() => (this.analysis.current.value?.output?.compiled ? project.value : undefined));
    const declare = (withTypeScript: boolean) => (given: Project, signal: AbortSignal) =>
      this.#typer.call("declare", { project: given, withTypeScript }, signal);
    const untilLoaded = computed(() =>
      this.types.last.value?.output === undefined ? sound.value : undefined,
    );
    this.types = new Job(under("types", sound), 50, declare(true));
    this.firstTypes = new Job(under("types", untilLoaded), 0, declare(false));
  }

  async #parse(run: Run, signal: AbortSignal): Promise<Outcome> {
    const outcome = await this.#runner.call("parse", run, signal);
    if (run.input.length > LONGEST_ANALYZED) return outcome;
    const reading = await this.#runner.call("read", run, signal).catch(() => undefined);
    // `analyze` finds every error, but has only the readable wording.
    const wording = this.analysis.last.peek()?.output?.declared.errors ?? this.#project.peek().options.errors;
    const errors = reading && wording === "readable" ? errorsToShow(outcome, reading) : outcome.errors;
    return { ...outcome, errors, reading };
  }

  /** Like `declare`, works on the grammar as it is now, which the jobs may not have reached. */
  async compile(): Promise<string | undefined> {
    return (await this.#compiler.call("analyze", this.#project.peek())).compiled?.code;
  }

  async declare(): Promise<Declared> {
    return this.#typer.call("declare", { project: this.#project.peek(), withTypeScript: true });
  }

  async complete(prefix: string): Promise<Completion[]> {
    await this.analysis.settled();
    const run = this.#run.peek();
    // Code that throws or runs away is reported by the parse.
    return run ? this.#runner.call("complete", { ...run, input: prefix }).catch(() => []) : [];
  }

  format(text: string, cursor: number): Promise<{ text: string; cursor: number }> {
    return this.#formatter.call("format", { text, cursor });
  }

  hover(path: string, offset: number): Promise<Hover | undefined> {
    return this.#typer.call("hover", this.#cursor(path, offset));
  }

  completeGrammar(path: string, offset: number): Promise<Completions> {
    return this.#compiler.call("complete", this.#cursor(path, offset));
  }

  definition(path: string, offset: number): Promise<Span | undefined> {
    return this.#compiler.call("definition", this.#cursor(path, offset));
  }

  /** Like `rename`, rejects with the reason for a refusal. */
  prepareRename(path: string, offset: number): Promise<Span> {
    return this.#compiler.call("prepareRename", this.#cursor(path, offset));
  }

  rename(path: string, offset: number, name: string): Promise<Map<string, Edit[]>> {
    return this.#compiler.call("rename", { ...this.#cursor(path, offset), name });
  }

  #cursor(path: string, offset: number): Cursor {
    return { project: this.#project.peek(), path, offset };
  }
}

/** A grammar that recovers by itself keeps its own errors, which its value goes with. */
function errorsToShow({ value, errors }: ParseOutcome, reading: Reading): InputError[] {
  if (!value && errors.length > 0 && reading.errors.length > 0) return reading.errors;
  const fixes = new Map(reading.errors.map(({ location, fix }) => [location.start.offset, fix]));
  return errors.map((error) => ({ ...error, fix: fixes.get(error.location.start.offset) }));
}
