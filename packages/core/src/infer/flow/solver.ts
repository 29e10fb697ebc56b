// A worklist solver. Cells only grow, and a task runs again when a cell that it has read grows, up to the least fixed point.
import { type Atom, filter, NEVER, only, STRING, union, type TypeSet } from "./values.ts";

export type Task = () => void;

/** Thrown once inference has done more work than the size of the grammar warrants. */
export class OutOfSteps extends Error {}

export class Solver {
  current: Task | undefined;
  readonly #queue = new Set<Task>();
  #steps: number;

  constructor(steps: number) {
    this.#steps = steps;
  }

  schedule(task: Task): void {
    this.#queue.add(task);
  }

  spend(steps: number): void {
    if ((this.#steps -= steps) < 0) throw new OutOfSteps();
  }

  /** Runs tasks until none is left, and tells whether there were any. */
  run(): boolean {
    const isBusy = this.#queue.size > 0;
    for (const task of this.#queue) {
      this.#queue.delete(task);
      this.current = task;
      task();
    }
    this.current = undefined;
    return isBusy;
  }
}

/** The tasks that depend on something. */
export class Signal {
  readonly solver: Solver;
  readonly readers = new Set<Task>();

  constructor(solver: Solver) {
    this.solver = solver;
  }

  watch(): void {
    if (this.solver.current) this.readers.add(this.solver.current);
  }

  fire(): void {
    for (const task of this.readers) this.solver.schedule(task);
  }
}

/** Limits for widening. A larger union helps no reader, and a long chain of rules would take quadratic time. */
const MAX_LITERALS = 256;
const MAX_ATOMS = 1024;
const TOO_WIDE: Atom = { kind: "unknown", reason: `it has more than ${MAX_ATOMS} alternatives` };

const isStringLiteral = (atom: Atom): boolean =>
  atom.kind === "primitive" && typeof atom.literal === "string";

export class Cell {
  readonly #signal: Signal;
  #value = NEVER;
  #takesLiterals = true;

  constructor(signal: Signal) {
    this.#signal = signal;
  }

  read(): TypeSet {
    this.#signal.watch();
    return this.#value;
  }

  add(value: TypeSet): void {
    if (value === this.#value || this.#value.has(TOO_WIDE)) return;
    this.#signal.solver.spend(value.size >> 4);
    let next = union(this.#value, this.#takesLiterals ? value : withoutLiterals(value));
    if (next.size === this.#value.size) return;
    if (next.size > MAX_LITERALS && filter(next, isStringLiteral).size > MAX_LITERALS) {
      this.#takesLiterals = false;
      next = union(withoutLiterals(next), STRING);
    }
    this.#value = next.size > MAX_ATOMS ? only(TOO_WIDE) : next;
    this.#signal.fire();
  }
}

const withoutLiterals = (value: TypeSet): TypeSet => filter(value, (atom) => !isStringLiteral(atom));
