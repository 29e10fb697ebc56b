// Each file in ./cases is a grammar, a line of dashes, and then lines of two kinds:
//
//   "input" { options }? .path? => value | line:column message | throws message
//   ! code line:column-line:column
//
// Any error or warning that is not listed fails the case. Unless a file's name begins with "beyond", Peggy has to
// give the same results.
import { readdirSync, readFileSync } from "node:fs";
import peggy from "peggy";
import { describe, expect, test } from "vitest";
import { compile } from "../src/public.ts";
import { generateIn, MODES, optionsIn } from "./support/modes.js";

const folder = new URL("cases/", import.meta.url);
const read = (source) => new Function(`return (${source});`)();

function expectRun(parser, line) {
  const [, input, options = "{}", path = "", wanted] =
    /^("(?:\\.|[^"\\])*")(?: (\{.*?\}))?(?: (\.\S+))? => (.*)$/.exec(line);
  let value;
  try {
    value = parser.parse(read(input), read(options));
  } catch (error) {
    const { line: row, column } = error.location?.start ?? {};
    return expect(
      `${error instanceof parser.SyntaxError ? `${row}:${column}` : "throws"} ${error.message}`,
      input,
    ).toBe(wanted);
  }
  return expect(read(`(value) => value${path}`)(value), input).toStrictEqual(read(wanted));
}

describe.each(readdirSync(folder))("%s", (name) => {
  const [grammar, rest] = readFileSync(new URL(name, folder), "utf8").split(/^---\n/m);
  const lines = rest.trimEnd().split("\n");
  const runs = lines.filter((line) => !line.startsWith("!"));

  test("diagnostics", () => {
    const listed = lines.filter((line) => line.startsWith("!"));
    const found = compile(grammar).diagnostics.flatMap(({ severity, code, location: { start, end } }) => {
      const line = `! ${code} ${start.line}:${start.column}-${end.line}:${end.column}`;
      return severity !== "info" || listed.includes(line) ? line : [];
    });
    expect(found).toEqual(listed);
  });

  const modes = runs.length === 0 ? [] : name.startsWith("beyond") ? MODES : [...MODES, "Peggy"];
  for (const mode of modes) {
    test(`in ${mode}`, () => {
      const parser =
        mode === "Peggy" ? peggy.generate(grammar, optionsIn(grammar)) : generateIn(mode, grammar);
      for (const line of runs) expectRun(parser, line);
    });
  }
});
