import { expect, test } from "vitest";
import { build, findUses } from "../src/index.ts";

/** Each use, as its kind, its text and the line and column of its declaration. */
function usesIn(text) {
  return findUses(build(text).resolved)
    .filter((use) => use.location !== use.declaration)
    .map(
      ({ kind, location: { start, end }, declaration }) =>
        `${kind} ${text.slice(start.offset, end.offset)} ${declaration.start.line}:${declaration.start.column}`,
    );
}

test("rules, parameters, labels and variables lead to their declarations", () => {
  expect(usesIn('{ let n = 0; }\nS = a:T<"x"> (a2:"b" { return a + a2 + n; })|a|\nT<S> = S')).toEqual([
    "rule T 3:1",
    "label a 2:5",
    "label a2 2:15",
    "label a 2:5",
    "parameter S 3:3",
    "variable n 1:7",
  ]);
});

test("a broken rule keeps what did parse, and only its syntax error is reported", () => {
  const text = 'S = T / left:T Missing &{ return left; } ("x" T\nT = "t"';
  const { resolved, diagnostics } = build(text);
  const { type, parts } = resolved.root.grammar.rules[0].expression;
  expect([type, parts.map((part) => part.type)]).toEqual([
    "error",
    ["rule_ref", "labeled", "rule_ref", "semantic_and", "sequence"],
  ]);
  expect(usesIn(text)).toEqual(["rule T 2:1", "rule T 2:1", "rule T 2:1", "label left 1:9"]);
  expect(diagnostics.map(({ code }) => code)).toEqual(["syntax-error"]);
});
