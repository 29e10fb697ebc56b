import type { Layer, Rule } from "../ir/nodes.ts";
import type { EmitContext } from "./context.ts";
import { type Fragment, js, quote } from "./template.ts";

export interface Layering {
  /** The layer that the rule's own code has to carry out. A rule with such a layer has no other. */
  ownLayer(rule: Rule): "memo" | "cache" | undefined;
  /** Whether the rule has to be called through what `wrap` gives. */
  isWrapped(rule: Rule): boolean;
  wrap(rule: Rule, inner: Fragment): Fragment;
}

export function layering({ runtime, tuning }: EmitContext): Layering {
  function ownLayer({ layers: [layer, outer], hasValue, keyedBy }: Rule): "memo" | "cache" | undefined {
    if (outer || keyedBy) return undefined;
    if (layer === "cache") return tuning.runtime === "fast" ? layer : undefined;
    return layer === "memo" || (layer === "memo-adjacent" && !hasValue) ? "memo" : undefined;
  }

  function wrap(layer: Layer, rule: Rule, inner: Fragment): Fragment {
    const state = rule.keyedBy && `[${rule.keyedBy.map(quote).join(", ")}]`;
    switch (layer) {
      case "trace":
        return js`${runtime.use("peg$trace")}(${inner}, ${quote(rule.name)})`;
      case "memo":
      case "memo-adjacent": {
        const conditions = `${rule.hasValue}, ${layer === "memo-adjacent"}`;
        const tables = state && `, ${runtime.use("peg$tablesByState")}(${state})`;
        return js`${runtime.use("peg$memoize")}(${inner}, ${conditions}${tables})`;
      }
      case "last":
        return js`${runtime.use("peg$lastMatch")}(${inner})`;
      case "cache":
        return js`${runtime.use("peg$cache")}(${inner}${state && `, ${state}`})`;
      case "grow":
        return js`${runtime.use(rule.parameters.length > 0 ? "peg$growWithLabels" : "peg$grow")}(${inner}, ${rule.cycle})`;
    }
  }

  return {
    ownLayer,
    isWrapped: (rule) => rule.layers.length > 0 && !ownLayer(rule),
    wrap: (rule, body) => rule.layers.reduce((inner, layer): Fragment => wrap(layer, rule, inner), body),
  };
}
