import type { Pass } from "./analyze/facts.ts";
import type { ReadGrammar } from "./check/index.ts";
import type { ReaderSettings } from "./reader.ts";
import type { TypeAnnotations } from "./emit/emission.ts";
import type { Program } from "./ir/nodes.ts";

/** What the tool that runs the compiler decides, as opposed to its user. */
export interface Tool extends ReaderSettings {
  /** False skips the lints, for a tool that would not show them. */
  lints?: boolean;
  /** Needed for `language: "ts"`. It is handed in, so that a tool which writes JavaScript loads no inference. */
  annotate?: ((grammar: ReadGrammar) => TypeAnnotations) | undefined;
  /** Gives the specifier with which an ES module imports what was required, or is a compiled parser. */
  completeImport?: ((specifier: string) => string) | undefined;
  /** The optional passes to run. */
  passes?: readonly Pass[];
  /** Sees the IR after lowering and after each pass. */
  inspectIr?(after: string, program: Program): void;
}
