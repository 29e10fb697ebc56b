// A memoized result depends on the state that its rule can read, so that state is made a part of the result's key.
import { INDENTATION, stateReaders } from "../analyze/effects/state.ts";
import type { Facts } from "../analyze/facts.ts";
import { rulesReaching } from "../ir/call-graph.ts";
import type { Expression, Program } from "../ir/nodes.ts";
import { uses } from "../ir/program.ts";
import { codeOf } from "../ir/walk.ts";

export function keyByState(program: Program, { effects, memo, settings }: Facts): void {
  // State that nothing binds is a constant.
  if (!uses(program, "with")) return;
  const tests = new Map([
    [INDENTATION, (node: Expression) => node.kind === "intrinsic" && node.operation.name === "if-indented"],
  ]);
  for (const [key, readers] of stateReaders(program, effects))
    tests.set(key, (node) => codeOf(node).some((code) => readers.has(code)));

  for (const [key, test] of tests) {
    for (const rule of rulesReaching(program, test))
      if (memo.memoized.has(rule) || memo.cached.has(rule) || (settings.trace && settings.cache))
        (rule.keyedBy ??= []).push(key);
  }
}
