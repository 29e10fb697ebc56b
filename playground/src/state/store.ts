// The state, kept in step with the address bar. Nothing goes into storage that tabs share.
import { batch, computed, type ReadonlySignal, signal } from "@preact/signals-core";
import { FIRST_STATE } from "./examples.ts";
import { fromFragment, LinkError, toFragment } from "./link.ts";
import type { State } from "./state.ts";

/** Safari allows 100 changes of the address in ten seconds. */
const SAVE_DELAY = 200;

/** The fragment whose code the user wrote or agreed to run. It outlives a reload, and does not travel with a link. */
interface HistoryEntry {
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
  /** This is set while the history's entry holds what was opened, so that Back undoes the edits that follow. */
  #isUnedited = true;

  constructor() {
    this.#load();
    addEventListener("popstate", () => this.#load());
    // The state is saved before a reload or a visit to the address bar.
    for (const event of ["beforeunload", "blur"]) addEventListener(event, () => this.#flush());
  }

  select<Name extends keyof State>(name: Name): ReadonlySignal<State[Name]> {
    return computed(() => this.#state.value[name]);
  }

  /** A change of the view, which Back passes over. */
  view(change: Partial<Pick<State, "tab" | "openFile">>): void {
    this.#change(change);
  }

  /** One of a run of small changes, which share an entry of the history. */
  edit(change: Partial<State>): void {
    if (this.#isUnedited) this.step(change);
    else this.#change(change);
  }

  /** A change that Back undoes. */
  step(change: Partial<State>): void {
    this.#flush();
    this.#state.value = { ...this.#state.peek(), ...change };
    this.#isUnedited = false;
    this.#save("pushState");
  }

  /** Replaces the grammar with one of our own. */
  open(example: Omit<State, "tab">): void {
    this.#flush();
    batch(() => {
      this.#isTrusted.value = true;
      this.step(example);
    });
    this.#isUnedited = true;
  }

  trust(): void {
    this.#isTrusted.value = true;
    this.#save("replaceState");
  }

  /** The link to the present state. Undefined if the state does not fit in a link. */
  link(): string | undefined {
    this.#save("replaceState");
    return this.#fault.peek() ? undefined : location.href;
  }

  #change(change: Partial<State>): void {
    this.#state.value = { ...this.#state.peek(), ...change };
    this.#timer ??= setTimeout(() => this.#flush(), SAVE_DELAY);
  }

  #flush(): void {
    if (this.#timer !== undefined) this.#save("replaceState");
  }

  #cancelSave(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #save(method: "pushState" | "replaceState"): void {
    this.#cancelSave();
    this.#reportingFaults(() => {
      const fragment = toFragment(this.#state.peek());
      const entry: HistoryEntry = this.#isTrusted.peek() ? { trusted: fragment } : {};
      history[method](entry, "", fragment);
    });
  }

  #load(): void {
    this.#cancelSave();
    this.#isUnedited = true;
    const { hash } = location;
    batch(() => {
      this.#state.value = FIRST_STATE;
      this.#isTrusted.value = true;
      this.#reportingFaults(() => {
        if (hash === "") return;
        this.#state.value = fromFragment(hash);
        this.#isTrusted.value = (history.state as HistoryEntry | null)?.trusted === hash;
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
