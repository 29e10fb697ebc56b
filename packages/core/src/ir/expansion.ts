// Keeps the instances of rules with parameters within the limits. A few lines of grammar can ask for any number of
// instances.
import { LIMITS } from "../limits.ts";
import type { ResolvedRule } from "../resolve/bodies.ts";
import { expressionsIn } from "../syntax/walk.ts";
import type { Expression } from "./nodes.ts";
import { descendants } from "./walk.ts";

/** Measures an instance before it is built. `depth` counts the instances that led to it, itself included. */
type Admit = (rule: ResolvedRule, args: Expression[], depth: number) => "fits" | "endless" | "oversized";

export function expansionBudget(): Admit {
  let argumentSize = 0;
  let bodySize = 0;
  return ({ definition, references }, args, depth) => {
    const sizes = args.map((argument) => descendants(argument).length);
    for (const size of sizes) argumentSize += size;
    if (depth > LIMITS.instanceDepth || argumentSize > LIMITS.argumentSize) return "endless";

    bodySize += expressionsIn(definition.node.expression).length;
    for (const { meaning } of references.values())
      if (meaning?.kind === "parameter") bodySize += sizes[meaning.index]!;
    return bodySize > LIMITS.instanceSize ? "oversized" : "fits";
  };
}
