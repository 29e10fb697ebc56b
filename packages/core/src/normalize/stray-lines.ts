// (gap lineStart openLevel same @Item)+   =>   (strays gap lineStart openLevel same @Item strays)+
//                                  strays = (gap lineStart !openLevel recover<openLevel, &(nextLine openLevel)>)*
//
// A line whose indentation fits no block fails before its item is tried, so a `recover` in the item cannot help. In a
// grammar that recovers, such lines are skipped, with one error for each run of them. See ir/lower-lines.ts.
import type { SourceFacts } from "../analyze/facts.ts";
import { lookahead, recover, repeat, sequence } from "../ir/build.ts";
import { charClass } from "../ir/char-set.ts";
import type { Expression, Program } from "../ir/nodes.ts";
import { rewriteRules, uses } from "../ir/program.ts";

export function skipStrayLines(program: Program, _facts: SourceFacts): void {
  if (!uses(program, "recover")) return;
  rewriteRules(program, ["sequence"], (line) => {
    const { items, location } = line;
    const [gap, lineStart, openLevel] = items as [Expression, Expression, Expression?];
    if (!openLevel || !testsOpenLevel(openLevel)) return line;
    const inTurn = (...parts: Expression[]): Expression => sequence(parts, 0, location);
    const lineBreak = charClass({ parts: ["\r", "\n"] }, location);
    const fittingLine = lookahead(
      false,
      inTurn(lookahead(false, lineBreak, location), gap, openLevel),
      location,
    );
    const skip = recover(openLevel, fittingLine, location, program.rules);
    const strays = repeat(inTurn(gap, lineStart, lookahead(true, openLevel, location), skip), 0, location);
    return sequence([strays, ...items, strays], items.length, location);
  });
}

function testsOpenLevel(node: Expression): boolean {
  const test = node.kind === "call" && node.rule.body.kind === "named" ? node.rule.body.expression : node;
  return test.kind === "intrinsic" && "how" in test.operation && test.operation.how === "open";
}
