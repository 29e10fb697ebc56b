import type { Facts } from "../analyze/facts.ts";
import type { Code, Label, Program } from "../ir/nodes.ts";
import type { Outline } from "../normalize/outline.ts";
import type { Fragment } from "./template.ts";

/** All that the emitter is given. */
export interface Emission extends Facts {
  program: Program;
  /** For readable errors and completion. */
  outline: Outline | undefined;
  /** For a module in TypeScript. */
  types: TypeAnnotations | undefined;
  completeImport: ((specifier: string) => string) | undefined;
}

/** What the emitter has to be told in order to write TypeScript. */
export interface TypeAnnotations {
  /** All code, before any was optimized away. */
  blocks: readonly Code[];
  /** The type of a label, as a parameter of the code that reads it. */
  label(label: Label): string;
  /** Declarations for the top of the module. */
  declarations: Fragment;
  /** The type of the exported `parse`, `tryParse` or `complete`, where it says more than the runtime's own. */
  entryPoint(name: string): string | undefined;
}
