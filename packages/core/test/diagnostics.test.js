import { describe, expect, test } from "vitest";
import { CATALOGUE, renderDiagnostic } from "../src/index.ts";
import { compile } from "../src/public.ts";

function render(text) {
  const [first] = compile(text, { grammarSource: "g.pegjs" }).diagnostics;
  return `\n${renderDiagnostic(first, [{ source: "g.pegjs", text }])}`;
}

test.each(Object.entries(CATALOGUE).filter(([, { example }]) => example))(
  "the example of %s gives it",
  (code, { example, severity }) => {
    expect(compile(example).diagnostics).toContainEqual(expect.objectContaining({ code, severity }));
  },
);

test("a faulty grammar has no code", () => {
  expect(Object.keys(compile("S = T"))).toEqual(["diagnostics", "dependencies"]);
});

test("a cycle with no way out has a note at each rule on it", () => {
  const [{ notes }] = compile('A = B "x"\nB = C "y"\nC = A "z"').diagnostics;
  expect(notes.map(({ location }) => location.start.line)).toEqual([1, 2, 3]);
});

describe("rendering", () => {
  test("shows the place, the line and the notes", () => {
    expect(render('S = @"a" "b" { return 1; }')).toBe(`
error[pluck-with-action]: "@" cannot be used with an action block
 --> g.pegjs:1:5
  |
1 | S = @"a" "b" { return 1; }
  |     ^
note: Action block location
 --> g.pegjs:1:15
  |
1 | S = @"a" "b" { return 1; }
  |               ^^^^^^^^^^^`);
  });

  test("counts tabs, wide characters and marks as the terminal does", () => {
    expect(render('S =\t"日本😀e\u0301" 名前').split("\n").slice(-2)).toEqual([
      '1 | S =    "日本😀e\u0301" 名前',
      `  | ${" ".repeat(17)}^^^^`,
    ]);
  });

  test("marks each line of a long span, and leaves out the middle", () => {
    expect(render(`S = ("a"?\n${'  "b"?\n'.repeat(8)})*\n`)).toBe(`
error[empty-loop]: Possible infinite loop when parsing (the repeated expression may not consume any input)
  --> g.pegjs:1:5
   |
 1 | S = ("a"?
   |     ^^^^^
 2 |   "b"?
   |   ^^^^
...
 9 |   "b"?
   |   ^^^^
10 | )*
   | ^^`);
  });

  test("cuts a very long line round the span", () => {
    const [line, carets] = render(`S = ${'"a" '.repeat(500)}Gone ${'"b" '.repeat(500)}`)
      .split("\n")
      .slice(-2);
    expect([line.length < 200, line.indexOf("Gone")]).toEqual([true, carets.indexOf("^")]);
  });
});

describe("a table that is built for every parse", () => {
  const entries = (write) => Array.from({ length: 60 }, (_, index) => write(index)).join(", ");
  const [plain, nested] = [entries((n) => `k${n}: ${n}`), entries((n) => `k${n}: { rank: ${n} }`)];
  const reported = (initializer, options) =>
    compile(`${initializer}\nS = name:$.* { return table[name]; }`, options)
      .diagnostics.filter(({ code }) => code === "rebuilt-table")
      .map(({ message, location }) => [location.start.line, message.match(/\d+/)[0]]);

  test("is reported where it stands", () => {
    expect(reported(`{\nconst table = { ${nested} };\n}`)).toEqual([[2, "120"]]);
    expect(reported(`{ const table = { ${plain} }; }`, { optimize: "size" })).toEqual([[1, "60"]]);
  });

  test.each([
    ["is hoisted", `{ const table = { ${plain} }; }`],
    ["is at the top level", `{{ const table = { ${nested} }; }}`],
    ["reads the options", `{ const table = { ${nested}, ...options.more }; }`],
    ["is replaced", `{ let table = { ${nested} }; function reset() { table = {}; } }`],
    ["is made on demand", `{ function table() { return { ${nested} }; } }`],
    ["is small", "{ const table = { a: {} }; }"],
  ])("is not one that %s", (_, initializer) => expect(reported(initializer)).toEqual([]));
});
