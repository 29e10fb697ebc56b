// The compiler's own cases cover every corner of the language. Their real results have to fit their declarations.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "@pegsmith/core/public";
import { expect, test } from "vitest";
import { declareGrammar } from "../src/index.ts";
import { literal, project, tsc, typescriptFor, write } from "./support.js";

const CASES = new URL("../../core/test/cases/", import.meta.url);
const RUN = /^("(?:\\.|[^"\\])*")(?: (\{.*?\}))? => (?!\d+:\d|throws)/gm;
const read = (source) => new Function(`return (${source});`)();

test("results fit their declarations", () => {
  const folder = project();
  const typescript = typescriptFor(7, folder);
  let results = 0;
  for (const name of readdirSync(CASES)) {
    const [grammar, rest] = readFileSync(new URL(name, CASES), "utf8").split(/^---\n/m);
    const { text } = declareGrammar(
      grammar,
      { grammarSource: join(folder, `${name}.pegjs`) },
      { typescript },
    );
    if (text === undefined) continue;
    const checks = [...rest.matchAll(RUN)].map(([, input, options = "{}"], index) => {
      const { startRule } = read(options);
      const result = generate(grammar).parse(read(input), read(options));
      return `const r${index} = parse("", ${JSON.stringify({ startRule })}); (${literal(result)}) satisfies typeof r${index};`;
    });
    results += checks.length;
    write(folder, {
      [`${name}.pegjs.d.ts`]: text,
      [`${name}.ts`]: [`import { parse } from "./${name}.pegjs";`, ...checks].join("\n"),
    });
  }
  expect(tsc(folder)).toEqual([]);
  expect(results).toBeGreaterThan(50);
});
