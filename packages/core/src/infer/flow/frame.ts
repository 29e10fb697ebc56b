// The analysis is context-sensitive: a function is interpreted once for each chain of calls that leads to it, so a helper
// has a type at each of its uses.
import type { Code, Rule } from "../../ir/nodes.ts";
import type { FunctionNode } from "../../js/estree.ts";
import type { Script } from "../../resolve/scripts.ts";
import type { Cell, Task } from "./solver.ts";
import { NEVER, type TypeSet, UNDEFINED, union } from "./values.ts";

/** What the solver runs: a code block, an initializer, or a function that is called from outside. */
export interface Block {
  rule: Rule | undefined;
  task: Task;
  result: Cell;
  /** The values that the block passes to unseen code, which may do anything with them. */
  escaped: Cell;
  /**
   * The values that the block passes to typed code, which leaves them true to their types but may call the functions in
   * them.
   */
  lent: Cell;
  /** Whether later code sees the values of the block's labels only through the block's result. */
  ownsLabels: boolean;
  /** How many calls the block's current run has followed. */
  calls: number;
  /** How many `try` statements the block's current run is inside. */
  tryDepth: number;
  /** The `var`s whose declarations the block's current run has yet to reach. */
  undeclared: Set<Cell>;
}

/** One call of a function, or one run of a script. */
export interface TypeFrame {
  id: number;
  script: Script;
  /** The code block that the function is written in. It is undefined in an initializer. */
  code: Code | undefined;
  node: FunctionNode | undefined;
  /** The name of the innermost named function around the frame's code. */
  helper?: string | undefined;
  /** The lexically enclosing frame. */
  outer: TypeFrame | undefined;
  caller: TypeFrame | undefined;
  depth: number;
  /** For each variable, the join of all that is ever assigned to it. */
  variables: Map<unknown, Cell>;
  /** The summary for recursive calls, which share this frame: their arguments, and their result. */
  recursion: { args: Cell[]; result: Cell } | undefined;
  /** The value of `this`. */
  self: Cell;
}

/** The values of arguments. `rest` is what any further ones may be. */
export interface Arguments {
  list: TypeSet[];
  rest?: TypeSet | undefined;
}

/** The argument at `index`. It may be `undefined`, since a spread may be too short to reach that far. */
export const argumentAt = ({ list, rest = NEVER }: Arguments, index: number): TypeSet =>
  list[index] ?? union(rest, UNDEFINED);

/** All the arguments from `index` on. */
export const argumentsFrom = ({ list, rest = NEVER }: Arguments, index: number): TypeSet =>
  union(...list.slice(index), rest);
