import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { Project } from "../src/index.ts";

/** The parser, and the lines of the grammar whose probes have run. */
function instrument(grammar, forCoverage, options) {
  const project = new Project({ format: "commonjs", ...options });
  const { code, map } = project.compile(grammar, undefined, forCoverage).output;
  const traced = new TraceMap(map);
  const counting = code.split("\n").map((text, index) => {
    const { line } = originalPositionFor(traced, { line: index + 1, column: text.length });
    return text.trim() === "void 0;" ? `ran.add(${line});` : text;
  });
  const [module, ran] = [{}, new Set()];
  new Function("module", "ran", counting.join("\n"))(module, ran);
  return { parse: module.exports.parse, ran };
}

test.each(["speed", "size"])(
  "with optimize %s, a line's probe runs just when the line is tried",
  (optimize) => {
    const text = [
      "S",
      '  = "yes"',
      '  / "("',
      "    Word",
      "  / Word",
      '  / "never"',
      "Word",
      "  = $[a-z]+",
    ].join("\n");
    const linesFor = (input) => {
      const { parse, ran } = instrument({ source: "/g.pegjs", text }, true, { optimize });
      parse(input);
      return [...ran].sort();
    };
    expect(["yes", "(a", "a"].map(linesFor)).toEqual([[2], [2, 3, 4, 8], [2, 3, 5, 8]]);
  },
);

test.each([
  ["calculator/calculator.pegjs", "calculator/sample.txt"],
  ["json/json.pegjs", "json/sample.json"],
  ["sql/sql.pegjs", "sql/sample.sql"],
  ["template/template.pegjs", "template/sample.txt"],
])("%s gives the same values and errors when it is compiled for coverage", (...names) => {
  const [grammar, sample] = names.map((name) =>
    fileURLToPath(new URL(`../../../fixtures/examples/${name}`, import.meta.url)),
  );
  const input = readFileSync(sample, "utf8");
  const [plain, covered] = [false, true].map((forCoverage) => {
    const { parse } = instrument(grammar, forCoverage);
    return [input, `${input.slice(0, input.length / 2)}\0`].map((text) => {
      try {
        return parse(text);
      } catch ({ message, location }) {
        return { message, location };
      }
    });
  });
  expect(covered).toEqual(plain);
});
