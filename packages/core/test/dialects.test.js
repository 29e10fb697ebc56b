import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { afterEach, describe, expect, test } from "vitest";
import { analyzeEffects, allCode, readGrammar } from "../src/index.ts";
import { buildParser, compile, generate } from "../src/public.ts";
import { OLD_VERSIONS, oldOutcome } from "./support/old-versions.js";
import { failure, nest } from "./support/outcome.js";

const folderOf = (name) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
const read = (name, path) => readFileSync(join(folderOf(name), path), "utf8");

/** The first input has to be accepted, so that a case cannot agree by failing. */
function expectAsInOldVersion(dialect, grammar, inputs, options = {}) {
  const ours = ["speed", "size"].map((optimize) => generate(grammar, { ...options, dialect, optimize }));
  const calls = inputs.map((input) => [input].flat());
  const got = ours.map((parser) => calls.map((args) => oldOutcome(parser, ...args)));
  const theirs = OLD_VERSIONS[dialect].buildParser(grammar, { ...options });
  const wanted = calls.map((args) => oldOutcome(theirs, ...args));
  expect(wanted[0]).toHaveProperty("value");
  for (const each of got) expect(each).toEqual(wanted);
}

afterEach(() => {
  for (const name of ["i", "total", "key", "depth", "location", "text", "error", "options"])
    delete globalThis[name];
});

describe.each(["0.7", "0.8"])("as in PEG.js %s", (dialect) => {
  test.each([
    ["an empty sequence", 's = "a" / ', ["", "a", "b"]],
    ["an empty sequence with an action", 's = () "a" ({ return 1; })', ["a"]],
    ["rules on one line", '{ var n = 1; } s = a b a = "a" { return n; } b "bee" = "b"', ["ab", "ac"]],
    ["a rule before a dot", 's = a.a\na = "a"', ["axa"]],
    ["a rule after a class", 's = [a]u [b]ii "c"ii\nu = "u"\ni = "i"', ["auBiCi"]],
    ["an initializer that begins with a block", '{{ var n = 1; }}\ns = "a" { return n; }', ["a"]],
    ["an escaped line break", 's = "a\\\nb"', ["a\nb", "ab"]],
    ["an escaped p in a class", "s = [\\p{L}]+", ["p{L}", "x"]],
    ["a class with a surrogate pair", "s = [😀]+", ["😀"]],
    ["a rule that is defined twice", 's = a\na = "a"\na = "b"', ["b", "a"]],
    ["a label that is used twice", 's = x:"a" &{ return x === "a"; } x:"b" { return x; }', ["ab"]],
    ["a label in brackets", 's = (x:"a") "b" { return x; }', ["ab"]],
    [
      "a label that inner code does not see",
      's = x:"a" y:("b" { return typeof x; }) { return [x, y]; }',
      ["ab"],
    ],
    [
      "a label called arguments",
      's = arguments:"a" { return [arguments, (function () { return arguments[0]; })(1)]; }',
      ["a"],
    ],
    [
      "labels that strict code reserves",
      's = static:"a" eval:"b" yield:"c" { return { static, b: eval, c: yield }; }',
      ["abc"],
    ],
    [
      "variables that strict code reserves",
      '{ function public(let) { return let; } }\ns = "a" { var interface = public(1); return interface; }',
      ["a"],
    ],
    ["the arguments of an action", 's = x:"a" y:"b" { return [].slice.call(arguments); }', ["ab"]],
    ["eval", 's = x:"a" { return eval("x + 1"); }', ["a"]],
    ["octal numbers and escapes", 's = "a" { return [010, 089, "\\101\\0", "\\\\1", 0.5]; }', ["a"]],
    [
      "a forgotten var",
      's = x:"a"* { total = 0; for (i = 0; i < x.length; i++) total += i; return total; }',
      ["aaa"],
    ],
    ["a forgotten var in for-in", 's = "a" { for (key in { k: 1 }) return key; }', ["a"]],
    ["a global that blocks share", '{ depth = 0; }\ns = ("a" { depth++; })* { return depth; }', ["aa", "a"]],
    ["a global with the name of a new helper", '{ location = 1; }\ns = "a" { return location; }', ["a"]],
    [
      "variables with the names of new helpers",
      '{ var location = 1; function range() { return 2; } }\ns = "a" { return location + range(); }',
      ["a"],
    ],
    ["this in an action", 's = "a" { return this === globalThis; }', ["a"]],
    [
      "this in functions",
      '{ function f() { return this === globalThis; } function C() { this.n = 1; } }\ns = "a" { return [f(), new C().n]; }',
      ["a"],
    ],
    ["this in the initializer", '{ var parser = this; }\ns = "a" { return parser.parse("b"); } / "b"', ["a"]],
    [
      "the arguments of parse",
      '{ var extra = arguments[2]; }\ns = "a" { return extra; }',
      [["a", dialect === "0.8" ? {} : "s", 5]],
    ],
    [
      "a function declared in braces",
      '{ if (true) { function f() { return 1; } } }\ns = "a" { return f(); }',
      ["a"],
    ],
    [
      "setting a property of a string, a number or a boolean",
      `{ var n = 1; function mark(x) { x.seen = true; x["a" + n]++; return x; } }
       s = w:"a" list:"b"* { w.length = 0; w[0] = "z"; n.x = 1; input.x = 1; for (w.key in list);
         return [w, w.seen, mark(n), mark(true), mark(list).seen, w.x = 5, w.length += 1, (n, w).x = 6]; }`,
      ["a", "abb"],
    ],
    [
      "a property that is set in a result",
      's = w:"a" { if (!w) return; else"z".x = 1; return w.x = w; }',
      ["a"],
    ],
    [
      "a property that is set by a pattern",
      's = w:"a" { [w.x, ...w.y] = [1]; ({ a: w.z = 1 } = {}); return w; }',
      ["a"],
    ],
    ["the place of an error", "s = [^z]*", ["", "a\nbz", "a\rbz", "a\r\nz", "a\u2028\nbz"]],
  ])("%s", (_, grammar, inputs) => expectAsInOldVersion(dialect, grammar, inputs));

  test("the published examples", () => {
    const example = (name) => read(`pegjs-${dialect}`, `examples/${name}.pegjs`);
    expectAsInOldVersion(dialect, example("arithmetics"), ["2*(3+4)", "2*"]);
    expectAsInOldVersion(dialect, example("json"), [
      '{"a": [1, null, -2.5e3, "\\u00e9"], "b": {}}',
      '{"a":\n tru}',
    ]);
    expectAsInOldVersion(dialect, example("css"), [
      "@import url(a.css); a > b.c:hover, #d { color: #fff !important; top: -1px }",
      "a {{",
    ]);
    expectAsInOldVersion(dialect, example("javascript"), [
      "for (var i in o) if (!f(i, 1)) x = new A.b(/a/g)[0]; else return",
      "a = ;",
    ]);
  });

  test("an old grammar gets linear time", () => {
    const parser = generate(read(`pegjs-${dialect}`, "examples/javascript.pegjs"), { dialect });
    expect(parser.parse(`x = ${nest("(", "1", ")", 30)};`).type).toBe("Program");
  });

  test("setting a property of undefined still throws", () => {
    expect(() => generate('s = w:"a" { w.x.y = 1; }', { dialect }).parse("a")).toThrow(TypeError);
  });

  test("a global is shared with the host", () => {
    globalThis.total = 1;
    generate('s = "a" { total = total + 1; }', { dialect }).parse("a");
    expect(globalThis.total).toBe(2);
  });

  test("today's additions can be used", () => {
    const parser = generate(
      'D = a:D "-" b:N { return a - b; } / N\nN = "(" @D ")" / d:Two<[0-9]> { return +d.join(""); }\nTwo<X> = X|1..2|',
      { dialect },
    );
    expect(parser.parse("19-(3-1)-2")).toBe(15);
  });

  test("a tracer hears of the rules", () => {
    const events = [];
    const tracer = { trace: ({ type, rule }) => events.push(`${type} ${rule}`) };
    generate('s = a? a = "a"', { dialect, trace: true }).parse("", { tracer });
    expect(events).toEqual(["rule.enter s", "rule.enter a", "rule.fail a", "rule.match s"]);
  });

  test("faults are reported where they stand", () => {
    const places = (grammar) =>
      compile(grammar, { dialect }).diagnostics.map(
        ({ code, location: { start } }) => `${code} ${start.line}:${start.column}`,
      );
    expect(places('s = a.a {\n  return 1;\n} / [😀] missing a = "a"')).toEqual(["undefined-rule 3:10"]);
    expect(places('s = a.a { return [1 2]; } a = "a"')).toEqual(["invalid-code 1:21"]);
    expect(places('s = "a" { return 1; } / (a.a')).toEqual(["syntax-error 1:29"]);
    expect(places('s = "a" { with (Math) return PI; }')).toEqual(["invalid-code 1:11"]);
    expect(places('s = static:"a" { return [010, static, peg$posDetailsCache]; }')).toEqual([
      "unknown-internal 1:39",
    ]);
  });

  test("the source map leads to the line and column that the author wrote", () => {
    const grammar = 's = "a"\n  static:"b" { return [010, line, static, marker]; }';
    const { code, map } = compile(grammar, { dialect, grammarSource: "old.pegjs" });
    const lines = code.split("\n");
    const line = lines.findIndex((each) => each.includes("marker"));
    const place = originalPositionFor(new TraceMap(map), {
      line: line + 1,
      column: lines[line].indexOf("marker"),
    });
    expect(place).toMatchObject({
      source: "old.pegjs",
      line: 2,
      column: grammar.split("\n")[1].indexOf("marker"),
    });
  });
});

describe("as in PEG.js 0.7", () => {
  test.each([
    [
      "offset",
      's = "a" x:("b" &{ return offset === 2; } { return offset; }) { return [offset, x]; }',
      ["ab"],
    ],
    [
      "offset in a closure",
      's = f:("a" g:("b" { return function () { return offset; }; }) { return g; }) "c" { return f(); }',
      ["abc"],
    ],
    ["an offset that is changed", 's = "a" { offset += 2; return offset; }', ["a"]],
    ["a label called offset", 's = offset:"a" { return offset; }', ["a"]],
    [
      "offset beside a variable of the initializer",
      '{ var offset = 9; }\ns = "a" x:("b" { return offset; }) { return x; }',
      ["ab"],
    ],
    ["no line without tracking", 's = "a" { return typeof line; }', ["a"]],
    ["the initializer's line without tracking", '{ var line = 7; }\ns = "a" { return line; }', ["a"]],
    ["pos", 's = "a" x:("b"+ { return input.substring(offset, pos); }) "c" { return x; }', ["abbc"]],
    ["a pos that is moved", 's = ("a" { pos += 2; }) x:. { return x; }', ["a--b"]],
    [
      "null fails a match",
      's = d:[0-9] { return d > 4 ? d : null; } / [0-3] { return "low"; }',
      ["7", "1", "4"],
    ],
    [
      "null from a helper fails a match",
      '{ function no() { return null; } }\ns = ("a" { return no(); })? .',
      ["a"],
    ],
    ["null fails a match whose value is unused", 's = !("a" { var x = 1; x = null; return x; }) .', ["a"]],
    [
      "null from an inner function does not",
      's = "a" { return [1].map(function () { return null; }); }',
      ["a"],
    ],
    ["undefined does not", 's = ("a" { return [][0]; })?', ["a"]],
    [
      "a missed ? and predicates",
      's = "x"? &"a" !"b" &{ return 1; } !{ return 0; } "a" ("b"*)?',
      ["a", "xab"],
    ],
    [
      "a start rule",
      's = "a"\nt = "b"',
      [
        ["b", "t"],
        ["a", "t"],
        ["a", "missing"],
        ["a", undefined],
      ],
    ],
    ["dollars in names", 's = $a:$b $ { return $a; }\n$b = "b"\n$ = !.', ["b"]],
    ["labels of an inner sequence, after another", 's = w:"w" (x:"a"? y:"b"?) { return [y, w]; }', ["wb"]],
    [
      "labels of an inner sequence with no action",
      's = "w" (x:"a" ("b" y:"c")) &{ return x + y === "ac"; }',
      ["wabc"],
    ],
    ["labels of an inner sequence", 's = (x:"a" y:"b") z:"c" { return [x, y, z]; }', ["abc"]],
    [
      "globals called text, error and options",
      '{ text = 1; error = 2; options = 3; }\ns = "a" { return [text, error, options]; }',
      ["a"],
    ],
  ])("%s", (_, grammar, inputs) => expectAsInOldVersion("0.7", grammar, inputs));

  test("line and column", () => {
    const grammar = "{ var line = 9; }\ns = (. { return [offset, line, column, pos.offset, pos.line]; })*";
    expectAsInOldVersion("0.7", grammar, ["a\nb\r\nc\rd\u2029\n\ne"], { trackLineAndColumn: true });
  });

  test("code that reads line gets it even without tracking", () => {
    expect(generate('s = "\\n" @("a" { return [line, column]; })', { dialect: "0.7" }).parse("\na")).toEqual([
      2, 1,
    ]);
  });

  test("an internal that is not there gives a warning", () => {
    const { diagnostics } = compile('s = "a" { reportFailures++; return parse_s(); }', { dialect: "0.7" });
    expect(diagnostics.map(({ code, location }) => [code, location.start.column])).toEqual([
      ["unknown-internal", 11],
      ["unknown-internal", 36],
    ]);
  });

  test("a ? that cannot miss gives no warning", () => {
    expect(compile('s = _? "a"\n_ = " "*', { dialect: "0.7" }).diagnostics).toEqual([]);
  });

  test("buildParser and toSource", () => {
    const parser = buildParser('s = "a"? t\nt = "b" { return offset; }', { dialect: "0.7" });
    const copy = new Function(`return ${parser.toSource()}`)();
    expect([copy.parse("b"), copy.parse("b", "t")]).toEqual([["", 0], 0]);
  });
});

describe("as in PEG.js 0.8", () => {
  test.each([
    ["line and column", "s = (. { return [offset(), line(), column()]; })*", ["a\nb\r\nc\rd\u2029\n\ne"]],
    [
      "line in a helper and in the initializer",
      '{ var first = line(); function at() { return [first, line()]; } }\ns = "\\n" x:("a" { return at(); }) { return x; }',
      ["\na"],
    ],
    [
      "the initializer's own line",
      '{ function line() { return 9; } }\ns = "a" { return [line(), column()]; }',
      ["a"],
    ],
    ["a dollar between names", 's = a$b\na = "a"\nb = "b" "c"', ["abc"]],
    ["null is a value", 's = "a"? &"b" ("b" { return null; })', ["b"]],
    [
      "error and expected",
      's = "\\n" ("a" { error("no"); } / "b" { expected("c"); })?',
      ["\n", "\na", "\nb"],
    ],
    ["options", 's = "a" { return options.n; }', [["a", { n: 1 }], "a"]],
    ["parse", 's = "a" { return parse("b"); } / "b"', ["a"]],
    ["SyntaxError", 's = "a" / "b" { throw new SyntaxError("no", [], "b", 4, 5, 6); }', ["a", "b"]],
    [
      "its internals",
      's = "\\n" x:("a" { return [peg$reportedPos, peg$computePosDetails(peg$currPos).column]; }) { return x; }',
      ["\na"],
    ],
  ])("%s", (_, grammar, inputs) => expectAsInOldVersion("0.8", grammar, inputs));

  test("an error that code makes is the parser's", () => {
    const parser = generate('s = "a" { throw new SyntaxError("no"); }', { dialect: "0.8" });
    expect(failure(parser, "a").message).toBe("no");
  });

  test("toml", () => {
    const files = readdirSync(join(folderOf("toml"), "test")).filter((name) => name.endsWith(".toml"));
    const inputs = ["a = 1", ...files.map((name) => read("toml", `test/${name}`))];
    expectAsInOldVersion("0.8", read("toml", "src/toml.pegjs"), inputs, { cache: true });
  });
});

test.each([
  ["0.7", 's = x:"a" { return x.length > 1 ? null : [offset, line, column, input.substring(offset, pos)]; }'],
  ["0.7", '{ function f(x) { return x; } }\ns = x:"a"* { for (i = 0; i < x.length; i++); return f(i); }'],
  [
    "0.8",
    '{ function at(line) { return line(); } }\ns = static:"a" { return [at(line), column(), static]; }',
  ],
])("translated code of %s stays quiet: %s", (dialect, grammar) => {
  const { program } = readGrammar(grammar, { dialect, trackLineAndColumn: true });
  expect(allCode(program).map(analyzeEffects(program).of)).toEqual(["pure"]);
});

test("code that sets a property of a label counts as a mutation, and no worse", () => {
  const { program } = readGrammar('s = n:node { n.seen = true; return n; }\nnode = "a" { return {}; }', {
    dialect: "0.8",
  });
  expect(allCode(program).map(analyzeEffects(program).of)).toEqual(["mutating", "pure"]);
});

test("each file has its own dialect", () => {
  const old =
    '// @pegsmith { "dialect": "0.7" }\nWord = "-"? w:[a-z] { return w === "x" ? null : [line, w]; }\nSign = "-"?';
  const grammar = 'import { Word, Sign } from "./old.pegjs"\nS = Sign "+"? "\\n" (Word / .)';
  const parser = generate(grammar, {
    grammarSource: "new.pegjs",
    loadGrammar: () => ({ source: "old.pegjs", text: old }),
  });
  expect([parser.parse("\na"), parser.parse("\nx")[3]]).toEqual([["", null, "\n", [2, "a"]], "x"]);
});

describe("without the option", () => {
  const hints = (grammar, options) =>
    compile(grammar, options).diagnostics.filter(({ code }) => code === "old-dialect");

  test.each([
    ['s = "a" { return line; }', "0.7", 18],
    ['s = "a" { return { at: offset }; }', "0.7", 24],
    ['s = "a" { return input.substring(0, pos); }', "0.7", 37],
    ['s = x:"a"? { return x !== "" ? x : 0; }', "0.7", 21],
    ['s = arguments:"a" { return arguments; }', "0.7", 5],
    ["s = $end\n$end = !.", "0.7", 1],
    ['s = "a" { return column(); }', "0.8", 18],
    ['{ function f(at) { return at(); } };s = "a" { return f(line); }', "0.8", 56],
    ['s = "a" / ()', "0.8", 12],
    ['s = t t = "a"', "0.8", 7],
  ])("%s gets a hint at %s", (grammar, dialect, column) => {
    const [hint, ...others] = hints(grammar);
    expect(hint.message).toContain(`dialect: "${dialect}"`);
    expect([hint.location.start.column, others]).toEqual([column, []]);
    expect(compile(grammar, { dialect }).diagnostics.filter(({ severity }) => severity !== "info")).toEqual(
      [],
    );
  });

  test.each([
    ["toml", "src/toml.pegjs", "0.8"],
    ["pegjs-0.7", "examples/javascript.pegjs", "0.7"],
    ["pegjs-0.7", "examples/css.pegjs", "0.7"],
  ])("%s/%s gets a hint", (name, path, dialect) => {
    expect(hints(read(name, path)).map(({ message }) => message)).toEqual([
      expect.stringContaining(`"${dialect}"`),
    ]);
  });

  test.each([
    's = line:"a" { return line; }',
    '{ let line = 1; }\ns = "a" { return line; }',
    '{{ import { column } from "./x.js"; }}\ns = "a" { return column(); }',
    's = "a" { const { line } = location().start; return line; }',
    's = "a" { return typeof line === "function" ? line() : 0; }',
    's = "a" { return offset(); }',
    '{ const where = offset; }\ns = "a" { return where(); }',
    '{ function f(at) { return at(); } }\ns = "a" { return f(offset); }',
    's = x:$"a"? { return x !== "" ? x : 0; }',
    's = x:"a"? { return x !== "" && x !== null; }',
    's = "a" { return null; }',
    "s = ",
    's = class:"a"',
    's = @"a" / ',
  ])("%s gets no hint", (grammar) => expect(hints(grammar)).toEqual([]));

  test("nor does a dependency, or a grammar of PEG.js 0.10", () => {
    expect(hints('s = "a" { return line; }', { dependencies: { line: "./line.js" } })).toEqual([]);
    for (const name of readdirSync(join(folderOf("pegjs"), "examples")))
      expect(hints(read("pegjs", `examples/${name}`))).toEqual([]);
  });
});

test("the example of the migration page", () => {
  const page = readFileSync(new URL("../../../docs/migration.md", import.meta.url), "utf8");
  const parser = generate(/^```pegjs\n([^]*?)^```/m.exec(page)[1]);
  expect([parser.parse("7"), failure(parser, "0").offset]).toEqual([["", "7", 0], 0]);
});
