// The code on which a match depends. With that alone, a parse that has failed can be repeated to collect its failures.
import type { Code, Expression, Label } from "../../ir/nodes.ts";
import { children, codeOf } from "../../ir/walk.ts";
import { reachable } from "../../support/graph.ts";
import type { Effects } from "./index.ts";

/** Whether the block itself has a say in what matches. */
export function decides(code: Code, { canFail, positions }: Pick<Effects, "canFail" | "positions">): boolean {
  return code.script.role !== "action" || canFail(code) || positions.moves(code.script);
}

/** `deciders`, and all the code that may make or change a value which they read. In doubt, more. */
export function withTheirInputs(deciders: Code[], readersOf: (label: Label) => Code[]): Code[] {
  const sources = reachable<Code | Expression>(deciders, (each) => {
    if ("script" in each) return each.labels.flatMap((label) => [label.expression, ...readersOf(label)]);
    return each.kind === "call" ? [each.rule.body] : [...codeOf(each), ...children(each)];
  });
  return [...sources].filter((each) => "script" in each);
}
