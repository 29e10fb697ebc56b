import { rulesReaching } from "../analyze/solve.ts";
import type { Layer, Rule } from "../ir/nodes.ts";
import { uses } from "../ir/walk.ts";
import type { Context } from "./context.ts";
import { type Fragment, js, quote } from "./template.ts";

/** Gives a function that wraps the function of a rule in the rule's layers. */
export function layering({
  runtime,
  optimized: { program },
}: Context): (rule: Rule, inner: Fragment) => Fragment {
  const recovering = rulesReaching(
    uses(program, "recover") ? program.rules : [],
    ({ kind }) => kind === "recover",
  );

  function wrap(layer: Layer, rule: Rule, inner: Fragment): Fragment {
    switch (layer) {
      case "trace":
        return js`${runtime.use("peg$trace")}(${inner}, ${quote(rule.name)})`;
      case "reuse":
        return js`${runtime.use(recovering.size > 0 ? "peg$reuseRecorded" : "peg$reuse")}(${inner}, ${String(rule.hasValue)})`;
      case "cache":
        return js`${runtime.use("peg$cache")}(${inner})`;
      case "grow":
        return js`${runtime.use("peg$grow")}(${inner}, ${rule.cycle})`;
    }
  }

  return (rule, body) =>
    rule.layers.reduce((inner, layer): Fragment => {
      if (layer === "trace" || !recovering.has(rule)) return wrap(layer, rule, inner);
      return js`${runtime.use("peg$withErrors")}((rule) => ${wrap(layer, rule, "rule")}, ${inner})`;
    }, body);
}
