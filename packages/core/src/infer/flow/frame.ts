// Code is run on abstract values once for each way that it is called, so a helper has a type at each of its uses.
import type { FunctionNode } from "../../code/estree.ts";
import type { Code, Rule } from "../../ir/nodes.ts";
import type { Script } from "../../link/scripts.ts";
import type { Cell, Task } from "./solver.ts";
import type { Value } from "./values.ts";

/** What the solver runs: a code block, an initializer, or a function that is called from outside. */
export interface Block {
  rule: Rule | undefined;
  task: Task;
  result: Cell;
  /** Handed to code that may do anything with it. */
  escaped: Cell;
  /** Handed to code that keeps to its types, but may call the functions in it. */
  lent: Cell;
  /** Nothing but its own result can show what happened to its labels. */
  ownsLabels: boolean;
  /** How many calls its current run has followed. */
  calls: number;
}

/** One call of a function, or one run of a script. */
export interface Frame {
  id: number;
  script: Script;
  /** The code block that it is written in. None in an initializer. */
  code: Code | undefined;
  node: FunctionNode | undefined;
  /** The frame that it is written in, and the one that calls it. */
  outer: Frame | undefined;
  caller: Frame | undefined;
  depth: number;
  /** All that each variable ever holds. */
  variables: Map<unknown, Cell>;
  /** What calls from within itself pass, and what they get. */
  recursion: { args: Cell[]; result: Cell } | undefined;
  self: Cell;
}

/** The values of arguments. `rest` is what any further ones may be. */
export interface Arguments {
  list: Value[];
  rest?: Value | undefined;
}
