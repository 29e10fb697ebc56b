// The state, kept in step with the address bar. Nothing goes into storage that tabs share.
import { batch, computed, type ReadonlySignal, signal } from "@preact/signals-core";
import { FIRST_STATE } from "./examples.ts";
import { fromFragment, LinkError, toFragment } from "./link.ts";
import type { State } from "./state.ts";

/** Safari allows 100 changes of the address in ten seconds. */
const SAVE_DELAY = 200;

interface HistoryEntry {
  id?: number;
  /** The fragment whose code the user wrote or agreed to run. It outlives a reload, and does not travel with a link. */
  trusted?: string;
}

export class Store {
  readonly #state = signal(FIRST_STATE);
  readonly #isTrusted = signal(true);
  readonly #fault = signal<string>();
  readonly state: ReadonlySignal<State> = this.#state;
  /** Whether the grammar's code may run. */
  readonly isTrusted: ReadonlySignal<boolean> = this.#isTrusted;
  /** Why the address bar and the state differ. */
  readonly fault: ReadonlySignal<string | undefined> = this.#fault;

  #timer: ReturnType<typeof setTimeout> | undefined;
  /** This is set while the history's entry holds what a step left, so that Back undoes the edits that follow. */
  #isUnedited = true;
  /**
   * The latest state of each entry of the history. Its address may be behind, since a state can be too large for it,
   * and Back gives no chance to save.
   */
  readonly #latest = new Map<number, { state: State; isTrusted: boolean }>();
  #id = 0;

  constructor() {
    this.#load();
    addEventListener("popstate", () => this.#load());
    // The state is saved before a reload or a visit to the address bar.
    for (const event of ["beforeunload", "blur"]) addEventListener(event, () => this.#flush());
  }

  select<Name extends keyof State>(name: Name): ReadonlySignal<State[Name]> {
    return computed(() => this.#state.value[name]);
  }

  /** A change that Back passes over, such as one of the view. */
  view(change: Partial<Pick<State, "tab" | "openFile" | "startRule">>): void {
    this.#change(change);
  }

  /** One of a run of small changes, which share an entry of the history. */
  edit(change: Partial<State>): void {
    if (this.#isUnedited) this.step(change);
    else this.#change(change);
    this.#isUnedited = false;
  }

  /** A change that Back undoes. */
  step(change: Partial<State>): void {
    this.#flush();
    this.#id = Math.random();
    history.pushState({ ...(history.state as HistoryEntry | null), id: this.#id }, "");
    this.#isUnedited = true;
    this.#change(change);
    this.#save();
  }

  /** Replaces the grammar with one of our own. */
  open(example: Omit<State, "tab">): void {
    this.#flush();
    batch(() => {
      this.#isTrusted.value = true;
      this.step(example);
    });
  }

  trust(): void {
    this.#isTrusted.value = true;
    this.#change({});
    this.#save();
  }

  /** The link to the present state. Undefined if the state does not fit in a link. */
  link(): string | undefined {
    this.#save();
    return this.#fault.peek() ? undefined : location.href;
  }

  #change(change: Partial<State>): void {
    this.#state.value = { ...this.#state.peek(), ...change };
    this.#latest.set(this.#id, { state: this.#state.peek(), isTrusted: this.#isTrusted.peek() });
    this.#timer ??= setTimeout(() => this.#flush(), SAVE_DELAY);
  }

  #flush(): void {
    if (this.#timer !== undefined) this.#save();
  }

  #cancelSave(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #save(): void {
    this.#cancelSave();
    this.#reportingFaults(() => {
      const fragment = toFragment(this.#state.peek());
      const entry: HistoryEntry = { id: this.#id, ...(this.#isTrusted.peek() && { trusted: fragment }) };
      history.replaceState(entry, "", fragment);
    });
  }

  #load(): void {
    this.#cancelSave();
    this.#isUnedited = true;
    const { id = Math.random(), trusted } = (history.state ?? {}) as HistoryEntry;
    this.#id = id;
    history.replaceState({ id, trusted }, "");
    const latest = this.#latest.get(id);
    const { hash } = location;
    batch(() => {
      this.#state.value = latest?.state ?? FIRST_STATE;
      this.#isTrusted.value = latest?.isTrusted ?? true;
      if (latest) return this.#save();
      this.#reportingFaults(() => {
        if (hash === "") return;
        this.#state.value = fromFragment(hash);
        this.#isTrusted.value = trusted === hash;
      });
    });
  }

  #reportingFaults(run: () => void): void {
    try {
      run();
      this.#fault.value = undefined;
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      this.#fault.value = error.message;
    }
  }
}
