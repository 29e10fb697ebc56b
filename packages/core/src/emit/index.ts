import type { Optimized } from "../lower/optimize.ts";
import type { Settings } from "../options/options.ts";
import { writeRulesAsCode } from "./code/index.ts";
import { Context } from "./context.ts";
import { wrapInModule } from "./module.ts";
import { assembleParser } from "./parser.ts";
import type { Fragment } from "./template.ts";
import type { TypeAnnotations } from "./typescript.ts";

export function emit(optimized: Optimized, settings: Settings, types: TypeAnnotations | undefined): Fragment {
  const context = new Context(optimized, settings, types);
  return wrapInModule(assembleParser(context, writeRulesAsCode(context)), optimized.program, settings, types);
}
