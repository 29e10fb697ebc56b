import { allExpressions } from "../ir/program.ts";
import { writeRulesAsBytecode } from "./bytecode/index.ts";
import { EmitContext } from "./context.ts";
import type { Emission } from "./emission.ts";
import { writeRulesAsCode } from "./js/index.ts";
import { wrapInModule } from "./module.ts";
import { assembleParser } from "./parser.ts";
import type { Fragment } from "./template.ts";

export function emit(emission: Emission): Fragment {
  const { program, tuning } = emission;
  const context = new EmitContext(emission);
  const writeRules =
    allExpressions(program).length > tuning.bytecodeFrom ? writeRulesAsBytecode : writeRulesAsCode;
  return wrapInModule(assembleParser(context, writeRules(context)), emission);
}
