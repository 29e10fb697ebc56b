// What the machine's stack will hold at each point of a rule. Every method gives the instructions for its change.
import type { Word } from "./assembler.ts";

/** What an entry is for: a label, or any other object that identifies it. */
export type Slot = object;

export class Stack {
  readonly #slots: Slot[];

  constructor(slots: readonly Slot[]) {
    this.#slots = [...slots];
  }

  get height(): number {
    return this.#slots.length;
  }

  get top(): Slot {
    return this.#slots.at(-1)!;
  }

  push(instruction: "push" | "mark" | "list" | "enterBranch", slot: Slot = {}): Word[] {
    this.#slots.push(slot);
    return [instruction];
  }

  /** Gives an instruction that takes the top entry off. */
  pop(instruction: "pop" | "text" | "hasMoved" | "leaveBranch"): Word[] {
    this.#slots.pop();
    return [instruction];
  }

  /** Loads the entry of `slot`. `extra` counts the entries on top of the stack that have no slot. */
  get(slot: Slot, extra = 0): Word[] {
    return ["get", this.depthOf(slot) + extra];
  }

  /** How far down the stack a slot is. The top entry has depth 1. */
  depthOf(slot: Slot): number {
    return this.height - this.#slots.lastIndexOf(slot);
  }

  /** Puts `slots` on top for an instruction to pop. Pushes copies, unless they are on top already, above `floor`. */
  take(slots: readonly Slot[], floor: number): Word[] {
    const first = this.height - slots.length;
    const areOnTop = first >= floor && slots.every((slot, index) => this.#slots[first + index] === slot);
    if (areOnTop) this.#slots.length = first;
    return areOnTop ? [] : slots.flatMap<Word>((slot, index) => this.get(slot, index).concat("push"));
  }

  /** Gives the instructions of `write`, and then drops all that they have left on the stack. */
  scoped(write: (floor: number) => Word[]): Word[] {
    const floor = this.height;
    const words = write(floor);
    return [...words, ...this.#slots.splice(floor).map((): Word => "drop")];
  }

  /** Gives the text that the instructions consume. */
  slice(write: () => Word[]): Word[] {
    return [...this.push("mark"), ...write(), ...this.pop("text")];
  }
}
