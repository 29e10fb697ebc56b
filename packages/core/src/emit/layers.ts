import type { Layer, Rule } from "../ir/nodes.ts";
import type { Context } from "./context.ts";
import { type Fragment, js, quote } from "./template.ts";

export interface Layering {
  /** Whether the rule's own code has to remember its results, which then is its only layer. */
  remembersItself(rule: Rule): boolean;
  /** Whether it has to be called through what `wrap` gives. */
  isWrapped(rule: Rule): boolean;
  wrap(rule: Rule, inner: Fragment): Fragment;
}

export function layering({ runtime, optimized: { recovering } }: Context): Layering {
  const remembersItself = ({ layers: [layer, outer], hasValue }: Rule): boolean =>
    recovering.size === 0 && !outer && (layer === "reuse" || (layer === "reuse-abutting" && !hasValue));

  function wrap(layer: Layer, rule: Rule, inner: Fragment): Fragment {
    switch (layer) {
      case "trace":
        return js`${runtime.use("peg$trace")}(${inner}, ${quote(rule.name)})`;
      case "reuse":
      case "reuse-abutting": {
        const reuse = runtime.use(recovering.size > 0 ? "peg$reuseRecorded" : "peg$reuse");
        return js`${reuse}(${inner}, ${String(rule.hasValue)}, ${String(layer === "reuse-abutting")})`;
      }
      case "last":
        return js`${runtime.use("peg$lastMatch")}(${inner})`;
      case "cache":
        return js`${runtime.use("peg$cache")}(${inner})`;
      case "grow":
        return js`${runtime.use(rule.parameters.length > 0 ? "peg$growWithLabels" : "peg$grow")}(${inner}, ${rule.cycle})`;
    }
  }

  return {
    remembersItself,
    isWrapped: (rule) => rule.layers.length > 0 && !remembersItself(rule),
    wrap: (rule, body) =>
      rule.layers.reduce((inner, layer): Fragment => {
        if (layer === "trace" || !recovering.has(rule)) return wrap(layer, rule, inner);
        return js`${runtime.use("peg$withErrors")}((rule) => ${wrap(layer, rule, "rule")}, ${inner})`;
      }, body),
  };
}
