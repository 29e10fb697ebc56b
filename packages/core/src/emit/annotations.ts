import type { Code, Label } from "../ir/nodes.ts";
import type { Fragment } from "./template.ts";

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
