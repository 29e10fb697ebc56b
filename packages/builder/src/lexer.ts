import { suggest } from "@pegsmith/core";
import { expect } from "./expect.ts";
import { type Expression, expression } from "./expression.ts";
import { emptyToken, type TokenKind } from "./tokens.ts";

const ASCII = String.fromCharCode(...Array(128).keys());

/** One terminal for each kind of token, whose value is the token's text. The longest match wins, then the earlier rule. */
export function lexer<const Rules extends Record<string, string | RegExp>>(
  rules: Rules,
  options: { skip?: readonly (keyof Rules & string)[] } = {},
): { readonly [Name in keyof Rules]: Expression<Rules[Name] extends string ? Rules[Name] : string> } {
  expect(
    "lexer",
    "an object of rules",
    rules,
    typeof rules === "object" && rules !== null && !Array.isArray(rules),
  );
  const { skip = [], ...others } = options;
  const [unknown] = Object.keys(others);
  expect("lexer", 'only the option "skip"', unknown, unknown === undefined);
  expect("lexer", 'an array of names as "skip"', skip, Array.isArray(skip));
  for (const name of skip) {
    const meant = suggest(String(name), Object.keys(rules));
    expect(
      "lexer",
      `its own tokens in "skip"`,
      name,
      Object.hasOwn(rules, name),
      meant && `; did you mean "${meant}"?`,
    );
  }

  const vocabulary = Object.entries(rules).map(([name, rule]): TokenKind => {
    expect(
      "lexer",
      `a string or a regular expression for ${name}`,
      rule,
      typeof rule === "string" || rule instanceof RegExp,
    );
    const pattern = typeof rule === "string" ? rule : new RegExp(rule, `${rule.flags.replace(/[gy]/g, "")}y`);
    if (isSeenEmpty(pattern)) throw emptyToken(name);
    return { name, pattern, isSkipped: skip.includes(name) };
  });
  const terminals = vocabulary.map(({ name }, index) => [
    name,
    expression({ kind: "token", vocabulary, index, parts: [], text: name }),
  ]);
  return Object.freeze(Object.fromEntries(terminals));
}

/**
 * Whether the pattern matches nothing in some samples. With a lookaround or an anchor the answer depends on the text,
 * so what the samples miss is found while lexing.
 */
function isSeenEmpty(pattern: string | RegExp): boolean {
  if (typeof pattern === "string") return pattern === "";
  const search = new RegExp(pattern, pattern.flags.replace("y", "g"));
  return ["", ASCII, pattern.source].some((sample) => sample.match(search)?.includes(""));
}
