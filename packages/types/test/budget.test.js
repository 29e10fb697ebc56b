// Large grammars keep their types, but for the part whose code exceeds the budget.
import { expect, test } from "vitest";
import { GRAMMARS } from "../bench/grammars.js";
import { declareGrammar } from "../src/index.ts";

function declare(grammar) {
  const { rules, diagnostics } = declareGrammar(`${grammar}\nApart = w:$[a-z]+ { return { w }; }`);
  return { types: Object.fromEntries(rules.map(({ name, type }) => [name, type])), diagnostics };
}

test("a cycle of 600 rules is exact", () => {
  const { types } = declare(GRAMMARS["a cycle"](600));
  expect(Object.values(types).join()).toContain('{ type: "leaf599" }');
  expect(Object.values(types).join()).not.toContain("unknown");
});

test("costly copies are widened, and the rules around them are not", () => {
  const { types, diagnostics } = declare(GRAMMARS["copies of any node"](600));
  expect([types.Kind1, types.Kind10]).toEqual([
    '{ type: "k1"; e: Any }',
    "{ f10: unknown; [key: string]: unknown }",
  ]);
  expect(diagnostics[0].message).toContain("too many steps");
});

test("a helper that writes computed keys leaves other rules alone", () => {
  expect(declare(GRAMMARS["computed keys"](120)).types.Apart).toBe("{ w: string }");
});
