// A worklist solver. Cells only grow, and a task runs again when a cell that it has read grows, up to the least fixed point.
import { getOrCreate, numbering } from "../../support/collections.ts";
import { type Atom, filter, MAX_SMALL_SET, NEVER, some, STRING, type TypeSet, union } from "./values.ts";
import { TOO_WIDE, topIn, type WidenedCode } from "./widening.ts";

export interface Task {
  /** A task's id is the same in every round of inference. */
  id: number | undefined;
  work(): void;
  isPending: boolean;
  /** What all the task's runs have cost. */
  steps: number;
}

/** Thrown when even widening does not keep inference near its budget. */
export class OutOfSteps extends Error {}

/** A step is about the work of reading one property of one site. So many atoms can be copied or compared in that time. */
export const ATOMS_PER_STEP = 8;

/** How many times its budget an attempt may spend in all, as widened code still costs something. */
const MAX_OVERRUN = 3;

export class Solver {
  current: Task | undefined;
  /** The values that widening has replaced by a top element of the lattice. See ./widening.ts. */
  readonly absorbed = new Set<TypeSet>();
  readonly #widened: WidenedCode;
  readonly #tasks: Task[] = [];
  readonly #budget: number;
  #spent = 0;
  /** The sets that the current run of a task has paid for. */
  readonly #paid = new Set<TypeSet>();
  readonly #interned = new Map<number, TypeSet[]>();
  readonly #canonical = new WeakMap<TypeSet, TypeSet>();
  readonly #number = numbering<Atom>();

  constructor(budget: number, widened: WidenedCode) {
    this.#widened = widened;
    this.#budget = budget;
  }

  /** Tasks run in the order that they are added, so it pays to add each after those that it reads from. */
  add(work: () => void, id?: number): Task {
    const task = { id, work, isPending: true, steps: 0 };
    this.#tasks.push(task);
    return task;
  }

  spend(steps: number): void {
    if (!this.current) return;
    this.current.steps += steps;
    this.#spent += steps;
    if (this.#spent > this.#budget * MAX_OVERRUN) throw new OutOfSteps();
  }

  /**
   * Whether the current task is widened. A task is widened once the budget is spent and the task has had more than an
   * equal share.
   */
  widens(): boolean {
    const { id, steps } = this.current!;
    const { isAll, tasks } = this.#widened;
    if (!isAll && this.#spent > this.#budget && steps > this.#budget / this.#tasks.length) tasks.add(id!);
    return isAll || tasks.has(id!);
  }

  /** Gives `top`, to stand in for `value`. */
  absorb(value: TypeSet, top: TypeSet): TypeSet {
    this.absorbed.add(value);
    return top;
  }

  /**
   * Charges for a use of `value`. The size of the set counts only the first time, as unions skip a set that they have
   * seen.
   */
  spendOn(value: TypeSet): void {
    const isFree = value.size <= MAX_SMALL_SET || !this.current || this.#paid.has(value);
    if (!isFree) this.#paid.add(value);
    this.spend(isFree ? 1 : value.size / ATOMS_PER_STEP);
  }

  /** Sweeps over the tasks until none is pending, and tells whether any was. */
  run(): boolean {
    let sweeps = 0;
    for (; this.#tasks.some(({ isPending }) => isPending); sweeps++) {
      for (const task of this.#tasks) {
        while (task.isPending) {
          task.isPending = false;
          this.current = task;
          this.#paid.clear();
          task.work();
        }
      }
    }
    this.current = undefined;
    return sweeps > 0;
  }

  /** Gives the one set that stands for all equal sets (hash-consing), of which a recursive grammar has many. */
  intern(value: TypeSet): TypeSet {
    return value.size > MAX_SMALL_SET ? getOrCreate(this.#canonical, value, this.#findEqual) : value;
  }

  readonly #findEqual = (value: TypeSet): TypeSet => {
    let hash = 0;
    for (const atom of value) hash += this.#number(atom) ** 2;
    const bucket = getOrCreate(this.#interned, hash, () => []);
    const known = bucket.find((each) => each.size === value.size && !some(each, (atom) => !value.has(atom)));
    if (!known) bucket.push(value);
    return known ?? value;
  };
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

  /** Schedules the readers and forgets them, since each will watch again when it runs. */
  fire(): void {
    if (this.readers.size === 0) return;
    for (const task of this.readers) task.isPending = true;
    this.readers.clear();
  }
}

/** Limits for widening. A larger union helps no reader, and a long chain of rules would take quadratic time. */
const MAX_LITERALS = 256;
const MAX_ATOMS = 2048;

const isStringLiteral = (atom: Atom): boolean =>
  atom.kind === "primitive" && typeof atom.literal === "string";

export class Cell {
  readonly #signal: Signal;
  #value = NEVER;
  #lastAdded = NEVER;
  #takesLiterals = true;
  #isTop = false;

  constructor(signal: Signal) {
    this.#signal = signal;
  }

  read(): TypeSet {
    this.#signal.watch();
    this.#signal.solver.spendOn(this.#value);
    return this.#value;
  }

  add(value: TypeSet): void {
    const { solver } = this.#signal;
    solver.spend(1);
    if (value === this.#value || value === this.#lastAdded) return;
    this.#lastAdded = value;
    if (this.#isTop) return void solver.absorb(value, this.#value);
    let next = union(this.#value, this.#takesLiterals ? value : withoutLiterals(value));
    solver.spendOn(next);
    if (next.size === this.#value.size) return;
    if (next.size > MAX_LITERALS && filter(next, isStringLiteral).size > MAX_LITERALS) {
      this.#takesLiterals = false;
      next = union(withoutLiterals(next), STRING);
    }
    const top = next.size > MAX_ATOMS ? TOO_WIDE : topIn(next);
    this.#isTop = top !== undefined;
    this.#value = top ? solver.absorb(next, top) : solver.intern(next);
    this.#signal.fire();
  }
}

const isKept = (atom: Atom): boolean => !isStringLiteral(atom);
const withoutLiterals = (value: TypeSet): TypeSet => filter(value, isKept);
