import type { Program, Rule } from "../../ir/nodes.ts";
import { uses } from "../../ir/program.ts";
import { rulesReaching } from "./solve.ts";

/** The rules that may recover from an error, themselves or through a call. */
export function recoveringRules(program: Program): Set<Rule> {
  return uses(program, "recover") ? rulesReaching(program, ({ kind }) => kind === "recover") : new Set();
}
