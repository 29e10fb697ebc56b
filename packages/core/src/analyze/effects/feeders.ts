// Which code has a hand in a value.
import type { Code, Expression, Label, Program } from "../../ir/nodes.ts";
import { allCode, nodesOf } from "../../ir/program.ts";
import { children, codeOf, elementsOf, isPicked } from "../../ir/walk.ts";
import { reachable, reversed } from "../../support/graph.ts";

export interface Feeders {
  /** The blocks that may make or change the values. */
  blocks: Code[];
  /** The expressions whose own values may be a part of them. */
  expressions: Expression[];
}

/** Gives a function for the feeders of some expressions and labels. In doubt, there are more. */
export function findFeeders(program: Program): (values: (Expression | Label)[]) => Feeders {
  const readersOf = reversed<Code | Label>(allCode(program), (code) => (code as Code).labels);
  const lastReader = lastReaders(program);
  // In `a:X b:("" { a.n++; return 0; }) &{ return a.n; }`, the action changes `a` although `b` is not read.
  const earlierReaders = (label: Label): Code[] =>
    (readersOf(label) as Code[]).filter((code) => code !== lastReader.get(label));

  function sourcesOf(each: Code | Label | Expression): readonly (Code | Label | Expression)[] {
    if ("script" in each) return each.labels;
    if (!("kind" in each)) return [each.expression, ...earlierReaders(each)];
    if (each.kind === "action") return codeOf(each);
    if (each.kind === "bind") return [each.label];
    if (each.kind === "call") return [each.rule.body];
    if (each.kind === "sequence") return each.items.filter((_, index) => isPicked(each, index));
    return each.kind === "text" || each.kind === "lookahead" ? [] : children(each);
  }
  return (values) => {
    const all = [...reachable<Code | Label | Expression>(values, sourcesOf)];
    return {
      blocks: all.filter((each) => "script" in each),
      expressions: all.filter((each) => "kind" in each),
    };
  };
}

/** For the labels of each action's own sequence, that action. No code sees them after it. */
export function lastReaders(program: Program): Map<Label, Code> {
  const readers = new Map<Label, Code>();
  for (const { expression, code } of nodesOf(program, "action"))
    for (const item of elementsOf(expression)) if (item.kind === "bind") readers.set(item.label, code);
  return readers;
}
