// The runtime as data: each top-level declaration is a snippet, cut into pieces where the linker decides something.
import { type Feature, type Instruction, type SnippetName, SNIPPETS_JSON } from "./snippets.generated.ts";

export type Language = "js" | "ts";

export type Piece =
  | string
  | { snippet: SnippetName }
  | { global: string }
  /** The two branches of an `if (peg$with.feature) … else …`. */
  | { feature: Feature; present: Piece[]; absent: Piece[] }
  /** A `case` of the bytecode interpreter. */
  | { instruction: Instruction; indent: string; body: Piece[] };

export interface Snippet {
  code: Record<Language, Piece[]>;
  /** If the snippet is state of a parse, the statement that sets the state back. */
  reset?: Record<Language, Piece[]>;
  isVariable: boolean;
  /** The snippet is, or uses, the state of a parse. */
  isStateful: boolean;
}

/** The snippets, in the order that they are written into a parser. */
export const SNIPPETS = JSON.parse(SNIPPETS_JSON) as Record<SnippetName, Snippet>;
