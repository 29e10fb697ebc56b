import type { Facts } from "../analyze/facts.ts";
import type { Program } from "../ir/nodes.ts";
import type { Outline } from "../normalize/outline.ts";
import type { TypeAnnotations } from "./annotations.ts";

/** All that the emitter is given. */
export interface Emission {
  program: Program;
  facts: Facts;
  /** For readable errors and completion. */
  outline: Outline | undefined;
  /** For a module in TypeScript. */
  types: TypeAnnotations | undefined;
  completeImport: ((specifier: string) => string) | undefined;
}
