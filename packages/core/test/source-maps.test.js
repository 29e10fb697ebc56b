import { eachMapping, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { compile, generate, GrammarLocation } from "../src/public.ts";
import { runInNode } from "./support/modules.js";

const grammar = `{{ const topToken = 1; }}
{
  function hoistedToken(n: number): number { return n; }
  let keptToken = require("node:os") && afterRequireToken;
}
Start = chars:[a-z]+ Other {
\tconst wordToken: string = chars.join("") + afterJoinToken;
\treturn hoistedToken(keptToken);
  }
Other "other" = "(" Other* ")" &{ return predicateToken; } ${'"p" '.repeat(60)}
`;

function placeOf(text, token) {
  const lines = text.slice(0, text.indexOf(token)).split("\n");
  return { line: lines.length, column: lines.at(-1).length };
}

describe.each(["speed", "size"])("tuned for %s", (optimize) => {
  test.each([grammar, grammar.replaceAll("\n", "\r\n")])("each token of code maps to itself", (text) => {
    const { code, map } = compile(text, { grammarSource: "g.pegjs", optimize });
    const [generated, original] = [code.split("\n"), text.split(/\r?\n/)];
    const tokens = [];
    eachMapping(new TraceMap(map), ({ generatedLine, generatedColumn, originalLine, originalColumn }) => {
      const [token] = /^\w+Token/.exec(generated[generatedLine - 1].slice(generatedColumn)) ?? [];
      if (token) tokens.push([token, original[originalLine - 1].startsWith(token, originalColumn)]);
    });
    expect(tokens.sort()).toEqual(
      text
        .match(/\w+Token/g)
        .map((token) => [token, true])
        .sort(),
    );
    expect(map.sourcesContent).toEqual([text]);
  });

  test("a stack trace lands in the grammar", () => {
    const text = 'S = "a" {\n  const n: number = 1; throw new Error("boom");\n}';
    const code = generate(text, {
      grammarSource: "g.pegjs",
      format: "es",
      output: "source-with-inline-map",
      optimize,
    });
    const main =
      'import g from "./g.mjs"; try { g.parse("a"); } catch (error) { console.log(JSON.stringify(error.stack)); }';
    expect(runInNode({ "g.mjs": code, "main.mjs": main }, ["--enable-source-maps"])).toMatch(
      /boom\n.*g\.pegjs:2:30\)/,
    );
  });
});

test("a rule maps to its definition, a test to its terminal, and the runtime to nothing", () => {
  const { code, map } = compile(grammar, { grammarSource: "g.pegjs" });
  const original = (token) => originalPositionFor(new TraceMap(map), placeOf(code, token));
  expect(original("function peg$parseOther")).toMatchObject(placeOf(grammar, 'Other "other"'));
  expect(original("!== 41")).toMatchObject(placeOf(grammar, '")"'));
  expect(original("function peg$fail").source).toBeNull();
});

test("an embedded grammar maps into the file around it", () => {
  const grammarSource = new GrammarLocation("host.js", { offset: 100, line: 10, column: 21 });
  const { code, map } = compile('S = "a" { return mark; }', { grammarSource });
  expect(originalPositionFor(new TraceMap(map), placeOf(code, "mark;"))).toMatchObject({
    source: "host.js",
    line: 10,
    column: 37,
  });
});
