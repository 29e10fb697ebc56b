// What an expression is made of, apart from its type.
import type { ast } from "@pegsmith/core";
import type { Vocabulary } from "./tokens.ts";

export type ClassSpelling = Pick<ast.CharacterClass, "parts" | "inverted" | "ignoreCase" | "unicode">;

export type Closure = (value: never) => unknown;

/**
 * `text` is how a message shows the shape, with `%` for its parts. A leaf has no parts, and its text is shown as it is.
 */
export type Shape = { text: string; parts: readonly Shape[] } & (
  | { kind: "literal"; value: string }
  | { kind: "class"; spelling: ClassSpelling }
  | { kind: "token"; vocabulary: Vocabulary; index: number }
  | { kind: "any" | "none" | "eof" | "choice" | "until" | "optional" | "simple_and" | "simple_not" }
  | { kind: "sequence"; pick?: number }
  | { kind: "repeated"; min: number; max: number }
  | { kind: "named"; name: string }
  /** Code that the compiler can read, with the part's value in `value`; or a closure, which it cannot. */
  | { kind: "action"; code: string | Closure }
  | { kind: "lazy"; define: () => unknown }
);
