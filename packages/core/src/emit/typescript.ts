// The types in a module that is generated as TypeScript.
import type { Code, Label } from "../ir/nodes.ts";
import type { ReadGrammar } from "../read.ts";
import type { Fragment } from "./template.ts";

export interface TypeAnnotations {
  /** The type of a label, as a parameter of `code`. */
  label(code: Code, label: Label): string;
  /** Declarations for the top of the module. */
  declarations: Fragment;
  /** The type of the exported `parse`, `tryParse` or `complete`, where it says more than the runtime's own. */
  entryPoint(name: string): string | undefined;
}

/** Takes the program before it is rewritten. */
export function annotateTypes(_grammar: ReadGrammar): TypeAnnotations {
  return { label: () => "peg$Value", declarations: undefined, entryPoint: () => undefined };
}
