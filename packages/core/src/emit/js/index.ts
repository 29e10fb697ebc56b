// The back end that writes each rule as a function.
import { callGraph } from "../../ir/call-graph.ts";
import { callees } from "../../ir/program.ts";
import { depthFirst } from "../../support/graph.ts";
import type { EmitContext } from "../context.ts";
import { layering } from "../layers.ts";
import type { Rules } from "../parser.ts";
import { at, js, paragraphs } from "../template.ts";
import { findValueReturners } from "./returns.ts";
import { writeRuleFunction } from "./rule.ts";

export function writeRulesAsCode(context: EmitContext): Rules {
  const { rules, startRules } = context.program;
  const layers = layering(context);
  const watching = depthFirst([...startRules.values()], callees).cycleBreakers;
  const { recursive } = callGraph(context.program);
  const valueReturners = findValueReturners(context, layers);
  // All rules are named first, so that the original keeps its name where a rule has copies.
  for (const rule of rules) context.nameOf(rule);

  const functions = rules.map((rule) => {
    const name = context.nameOf(rule);
    const traits = { watchesDepth: watching.has(rule), isRecursive: recursive.has(rule), valueReturners };
    if (layers.isWrapped(rule)) {
      const inner = writeRuleFunction(rule, { name: `peg$body$${context.stemOf(rule)}`, ...traits }, context);
      return at(
        rule.location,
        js`const ${name}${context.runtime.type("peg$Rule")} = ${layers.wrap(rule, inner)};`,
      );
    }
    const layer = layers.ownLayer(rule);
    const table = layer && { layer, name: `peg$memo$${context.stemOf(rule)}` };
    const declaration = table && `const ${table.name} = ${context.runtime.use("peg$memoTable")}();`;
    return at(rule.location, [declaration, writeRuleFunction(rule, { name, table, ...traits }, context)]);
  });
  const recoverers = [...context.recoverers].map(
    ([args, name]) => `const ${name} = ${context.runtime.use("peg$recover")}(${args});`,
  );
  return {
    shared: undefined,
    perParser: paragraphs(...functions, recoverers),
    starts: [...startRules.values()].map(context.nameOf),
  };
}
