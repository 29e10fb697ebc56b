import { allExpressions } from "../ir/program.ts";
import { writeRulesAsBytecode } from "./bytecode/index.ts";
import { Context } from "./context.ts";
import type { Emission } from "./emission.ts";
import { writeRulesAsCode } from "./js/index.ts";
import { wrapInModule } from "./module.ts";
import { assembleParser } from "./parser.ts";
import type { Fragment } from "./template.ts";

/** The number of nodes at which bytecode has paid for its interpreter, in minified and gzipped bytes. */
const BREAK_EVEN = 50;

export function emit(emission: Emission): Fragment {
  const { program, settings } = emission;
  const context = new Context(emission);
  const isBytecodeSmaller = settings.optimize === "size" && allExpressions(program).length > BREAK_EVEN;
  const writeRules = isBytecodeSmaller ? writeRulesAsBytecode : writeRulesAsCode;
  return wrapInModule(assembleParser(context, writeRules(context)), emission);
}
