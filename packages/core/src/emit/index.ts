import { allExpressions } from "../ir/walk.ts";
import type { Optimized } from "../lower/optimize.ts";
import type { Settings } from "../options/options.ts";
import type { TypeAnnotations } from "./annotations.ts";
import { writeRulesAsBytecode } from "./bytecode/index.ts";
import { writeRulesAsCode } from "./code/index.ts";
import { Context } from "./context.ts";
import { wrapInModule } from "./module.ts";
import { assembleParser } from "./parser.ts";
import type { Fragment } from "./template.ts";

/** The number of nodes at which bytecode has paid for its interpreter, in minified and gzipped bytes. */
const BREAK_EVEN = 50;

export function emit(optimized: Optimized, settings: Settings, types: TypeAnnotations | undefined): Fragment {
  const context = new Context(optimized, settings, types);
  const isBytecodeSmaller =
    settings.optimize === "size" && allExpressions(optimized.program).length > BREAK_EVEN;
  const writeRules = isBytecodeSmaller ? writeRulesAsBytecode : writeRulesAsCode;
  return wrapInModule(assembleParser(context, writeRules(context)), optimized.program, settings, types);
}
