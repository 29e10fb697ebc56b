// What the parts of inference share during one round.
import type { AnyNode } from "acorn";
import type { Environment, Shared } from "../../resolve/environment.ts";
import type { Code, Rule } from "../../ir/nodes.ts";
import type { Script } from "../../resolve/scripts.ts";
import type { Annotations } from "../annotations.ts";
import type { TypeHeap } from "./heap.ts";
import type { Cell, Solver } from "./solver.ts";
import type { Named, TypeSet } from "./values.ts";

/** What only TypeScript can tell. */
export type Question = ExpressionQuestion | PartQuestion;

/** The type of an expression in its place, given those of its operands. */
export interface ExpressionQuestion {
  kind: "expression";
  id: number;
  script: Script;
  code: Code | undefined;
  node: AnyNode;
  operands: Map<AnyNode, TypeSet>;
}

/**
 * Asks for the type of a part of a named type: a property, an item, its flattened or awaited form, or its falsy values.
 */
export interface PartQuestion {
  kind: "property" | "item" | "flat" | "falsy" | "awaited";
  id: number;
  subject: Named;
  key?: string | undefined;
}

export interface Oracle {
  /** A type, `any` if there is none to be had, or undefined if the answer is yet to come. */
  answer(question: Question): string | undefined;
  /** Whether the module can use a named type, which is spelt with `…` for its holes. */
  accepts(type: string): boolean;
  /** Completes "The type is widened, because …", for an answer of `any`. */
  excuse: string;
}

export interface TypeWorld {
  solver: Solver;
  heap: TypeHeap;
  environment: Environment;
  annotations: Annotations;
  oracle: Oracle;
  /** The functions that may run where the code has no call: accessors, `valueOf`, generators and the like. */
  implicit: Cell;
  /** The declared type of `options`, or else empty. */
  options: TypeSet;
  /** All that each expression has been found to give. This is kept only if the caller asked for it. */
  observed: Map<AnyNode, TypeSet> | undefined;
  questions: Map<number, Question>;
  /** Gives the same number for the same parts, in every round. */
  identify(...parts: unknown[]): number;
  variable(binding: Shared): Cell;
  /** An empty `reason` is for a value that is meant to be unknown. */
  unknown(reason: string, rule?: Rule, script?: Script, node?: AnyNode): TypeSet;
}
