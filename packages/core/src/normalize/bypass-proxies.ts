// A = B, and a use of A   =>   a use of B
//
// Peggy does this too, so a tracer is not told of A. Without a tracer, inlining does the same.
import type { SourceFacts } from "../analyze/facts.ts";
import type { Program, Rule } from "../ir/nodes.ts";
import { callees, rewriteRules } from "../ir/program.ts";
import { depthFirst } from "../support/graph.ts";

export function bypassProxies(program: Program, { settings }: SourceFacts): void {
  if (!settings.trace) return;
  const isProxy = ({ body, parameters, layers }: Rule): boolean =>
    body.kind === "call" && parameters.length === 0 && layers.length === 0;
  const targets = new Map<Rule, Rule>();
  const proxies = depthFirst(program.rules.filter(isProxy), (each) => callees(each).filter(isProxy));
  for (const rule of proxies.postorder) {
    const [target] = callees(rule) as [Rule];
    targets.set(rule, targets.get(target) ?? target);
  }
  if (targets.size === 0) return;
  rewriteRules(program, ["call"], (node) =>
    targets.has(node.rule) ? { ...node, rule: targets.get(node.rule)! } : node,
  );
}
