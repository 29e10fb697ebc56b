import { join } from "node:path";
import { generate } from "@pegsmith/core/public";
import { beforeAll, describe, expect, test } from "vitest";
import { declareGrammar } from "../src/index.ts";
import { ASKED, CODE, DECLARED, IDIOMS, LIBRARY, MUTATION, STRUCTURE, UNKNOWN } from "./cases.js";
import { literal, project, SAME, tsc, typescriptFor, write } from "./support.js";

const ALONE = { ...STRUCTURE, ...CODE, ...IDIOMS, ...MUTATION, ...UNKNOWN, ...DECLARED };

/** Declares each grammar, and has the real compiler compare its type with the wanted one and with real results. */
function checkAll(cases, version) {
  const folder = project(LIBRARY);
  const typescript = version && typescriptFor(version, folder);
  const names = Object.keys(cases);
  const declared = Object.values(cases).map(([grammar, want, ...inputs], index) => {
    const path = join(folder, `g${index}.pegjs`);
    const { text, ruleTypes } = declareGrammar(
      grammar,
      { grammarSource: path },
      { typescript, path: `${path}.d.ts` },
    );
    const results = inputs.map((input) => generate(grammar).parse(input));
    write(folder, {
      [`g${index}.pegjs.d.ts`]: text,
      [`g${index}.check.ts`]: `import parser from "./g${index}.pegjs";
        ${SAME}const result = parser.parse("");
        ${want ? `type Want = ${want}; true satisfies Same<typeof result, Want>;` : ""}
        ${results.map((result) => `(${literal(result)}) satisfies typeof result;`).join("\n")}`,
    });
    return ruleTypes;
  });
  const errors = tsc(folder, version);
  const about = (index) => errors.filter((line) => line.startsWith(`g${index}.`) || !/^g\d/.test(line));
  return new Map(names.map((name, index) => [name, { errors: about(index), types: declared[index] }]));
}

describe.each([
  ["without TypeScript", undefined, ALONE],
  ["with TypeScript 7", 7, { ...MUTATION, ...DECLARED, ...ASKED }],
  ["with TypeScript 6", 6, ASKED],
  ["with TypeScript 5.9", 5, Object.fromEntries(Object.entries(ASKED).filter((_, index) => index % 4 === 2))],
])("%s", (_title, version, cases) => {
  let outcomes;
  beforeAll(() => {
    outcomes = checkAll(cases, version);
  });

  test.each(Object.keys(cases))("%s", (name) => {
    const { errors, types } = outcomes.get(name);
    expect(errors, types).toEqual([]);
    expect(types).not.toMatch(/\bany\b/);
  });
});
