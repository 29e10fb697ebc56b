import { runInNewContext } from "node:vm";
import { Parser } from "acorn";
import peggy from "peggy";
import { describe, expect, test, vi } from "vitest";
import { compile, generate, GrammarError, GrammarLocation } from "../src/public.ts";
import { runInNode } from "./support/modules.js";
import { generateIn, MODES } from "./support/modes.js";
import { evaluate, failure, outcome } from "./support/outcome.js";

const source = (grammar, options) => generate(grammar, { output: "source", ...options });

describe("formats", () => {
  const grammar = 'S = "a" { return typeof dep === "undefined" ? 0 : dep; }';
  const dependencies = { dep: "seven" };
  const require = (id) => ({ seven: 7 })[id];

  test("bare is the default of generate, and es that of compile", () => {
    expect(evaluate(source(grammar)).parse("a")).toBe(0);
    expect(compile(grammar).code).toContain("export default");
  });

  test.each(["commonjs", "umd"])("%s under require", (format) => {
    const module = { exports: {} };
    runInNewContext(source(grammar, { format, dependencies }), { module, require });
    expect(module.exports.parse("a")).toBe(7);
  });

  test.each(["amd", "umd"])("%s under define", (format) => {
    const define = Object.assign(
      vi.fn((ids, factory) => factory(...ids.map(require))),
      { amd: {} },
    );
    runInNewContext(source(grammar, { format, dependencies }), { define });
    expect(define.mock.results[0].value.parse("a")).toBe(7);
  });

  test.each(["globals", "umd"])("%s in a script", (format) => {
    expect(runInNewContext(`${source(grammar, { format, exportVar: "p" })}; p.parse("a")`)).toBe(0);
  });

  test("es exports by name and by default, beside the grammar's own exports", () => {
    const files = {
      "g.mjs": source(`{{ export const own = 1; }}\n${grammar}`, {
        format: "es",
        dependencies: { dep: "./seven.mjs" },
      }),
      "seven.mjs": "export default 7;",
      "main.mjs":
        'import * as g from "./g.mjs"; console.log(JSON.stringify([Object.keys(g), Object.keys(g.default), g.parse("a")]));',
    };
    expect(runInNode(files)).toEqual([
      ["StartRules", "SyntaxError", "default", "own", "parse"],
      ["StartRules", "SyntaxError", "parse"],
      7,
    ]);
  });

  test.each(["speed", "size"])("a parser tuned for %s is ES2020, and the same each time", (optimize) => {
    const everything = `S = recover<A, ";">* ${'"x"i '.repeat(60)}\nA = B "!" / B / A "?"\nB = "(" A ")" / [\\p{L}] { return location(); }`;
    for (const options of [{}, { errors: "readable", completion: true, cache: true }, { trace: true }]) {
      const code = source(everything, { ...options, optimize });
      expect(() => Parser.parse(code, { ecmaVersion: 2020 })).not.toThrow();
      expect(source(everything, { ...options, optimize })).toBe(code);
    }
  });

  test("a feature that is not used adds nothing", () => {
    expect(source('S = "a"')).not.toMatch(/recover|trace|remember|callLibrary|lineStarts|unwind/i);
  });
});

test("require in an ES module gives what require gives", () => {
  const grammar = `{
    const callable = require("./callable.cjs"), { named } = require("./named.cjs"), esm = require("./esm.js");
    const onlyDefault = require("./default.js").default, data = require("./data.json"), { sep } = require("node:path");
    let guarded = "missing";
    try { guarded = require("./absent.cjs"); } catch {}
    const sniffed = typeof require === "function" ? require("./named.cjs").named : "no require";
  }
  S = "" { return [callable(1), callable.extra, named, esm.default, esm.other, onlyDefault, data.a, sep.length, guarded, sniffed]; }`;
  const files = {
    "package.json": '{ "type": "module" }',
    "g.js": source(grammar, { format: "es" }),
    "callable.cjs": "module.exports = (n) => n + 1; module.exports.extra = 3;",
    "named.cjs": "Object.assign(module.exports, { named: 4 });",
    "esm.js": "export default 5; export const other = 6;",
    "default.js": "export default 7;",
    "data.json": '{ "a": 8 }',
    "main.mjs": 'import { parse } from "./g.js"; console.log(JSON.stringify(parse("")));',
  };
  expect(runInNode(files)).toEqual([2, 3, 4, 5, 6, 7, 8, 1, "missing", 4]);
});

test.each([
  ["in an action", "", "lib.default", "export default 7;"],
  ["by a computed name", 'const seven = lib["default"];', "seven", "export default 7;"],
  ["by a pattern", "const { default: seven } = lib;", "seven", "export default 7;"],
  ["only in a comment", "/* lib.default */", "lib()", "export default () => 7;"],
])("a required module whose default export is read %s", (_, setUp, value, library) => {
  const grammar = `{ const lib = require("./lib.js"); ${setUp} }\nS = "" { return ${value}; }`;
  const files = {
    "package.json": '{ "type": "module" }',
    "g.js": source(grammar, { format: "es" }),
    "lib.js": library,
    "main.mjs": 'import { parse } from "./g.js"; console.log(JSON.stringify(parse("")));',
  };
  expect(runInNode(files)).toBe(7);
});

describe("outputs", () => {
  test("a parser can require, and give its source", () => {
    expect(generate('S = "" { return require("node:path").posix.sep; }').parse("")).toBe("/");
    expect(evaluate(generate('S = "a"').toSource()).parse("a")).toBe("a");
  });

  test("the tree comes with the code", () => {
    const tree = generate('S = "a"', { output: "ast" });
    expect(tree).toMatchObject({ type: "grammar", rules: [{ name: "S" }] });
    expect(tree.code.toString()).toBe(source('S = "a"'));
  });

  test("a map can be apart or inline, and needs a name for the grammar", () => {
    const options = { grammarSource: "é.pegjs" };
    const { code, map } = generate('S = "a"', { ...options, output: "source-and-map" }).toStringWithSourceMap(
      { file: "g.js" },
    );
    expect(map.toJSON()).toMatchObject({
      version: 3,
      file: "g.js",
      sources: ["é.pegjs"],
      sourcesContent: ['S = "a"'],
    });
    const [before, encoded] = generate('S = "a"', { ...options, output: "source-with-inline-map" }).split(
      /\/\/# sourceMappingURL=.*base64,/,
    );
    expect([before, JSON.parse(Buffer.from(encoded, "base64")).sources]).toEqual([code, ["é.pegjs"]]);
    expect(() => generate('S = "a"', { output: "source-and-map" })).toThrow(/grammarSource/);
  });

  test("several sources are one grammar", () => {
    const sources = [
      { source: "a", text: "{{ const top = base + 1; }}\n{ const first = top; }\nS = T { return second; }" },
      { source: "b", text: '{{ const base = 1; }}\n{ const second = first + 1; }\nT = "t"' },
    ];
    expect(generate(sources).parse("t")).toBe(peggy.generate(sources).parse("t"));
    expect(
      compile([sources[0], { source: "c", text: 'S = "s"' }]).diagnostics.map(
        ({ location }) => location.source,
      ),
    ).toEqual(["a", "c"]);
  });
});

describe("options", () => {
  test.each([
    [
      { format: "esm" },
      'Option "format" takes "amd", "bare", "commonjs", "es", "globals" or "umd", not "esm"',
    ],
    [{ cache: "yes" }, 'Option "cache" takes true or false, not "yes"'],
    [{ allowedStartRules: "S" }, 'Option "allowedStartRules" takes an array of rule names, not "S"'],
    [{ output: "code" }, 'Option "output" takes "parser", "source"'],
    [{ output: "source", format: "globals" }, 'Option "exportVar" is needed'],
    [
      { output: "source", dependencies: { a: "a" } },
      'Option "dependencies" is not supported in the format "bare"',
    ],
    [{ allowedStartRules: ["Stat"] }, 'Unknown start rule "Stat"; did you mean "Start"?'],
  ])("%j is refused", (options, message) => {
    expect(() => generate('Start = "a"', options)).toThrow(message);
  });

  test("the caller's win over the comment's, which may take several lines", () => {
    const grammar = '// @pegsmith {\n//   "allowedStartRules": ["*"], "trace": true\n// }\nA = "a"\nB = "b"';
    expect(Object.keys(generate(grammar))).toContain("DefaultTracer");
    expect(generate(grammar).StartRules).toEqual(["A", "B"]);
    expect(generate(grammar, { allowedStartRules: ["B"] }).StartRules).toEqual(["B"]);
    expect(compile('// @pegsmith { "cahce": true }\nA = "a"').diagnostics[0].message).toContain(
      'did you mean "cache"?',
    );
  });

  test("callbacks hear every diagnostic, and the error holds them all", () => {
    const [error, warning, info] = [vi.fn(), vi.fn(), vi.fn()];
    generate('S = "a"? / "b"\nT = "t"', { error, warning, info });
    expect([error, warning, info].map(({ mock }) => mock.calls.length)).toEqual([0, 1, 1]);
    expect(warning).toHaveBeenCalledWith(
      "check",
      expect.stringMatching(/^Always matches/),
      expect.anything(),
      expect.anything(),
    );

    const thrown = failure(
      { parse: (text) => generate(text, { error }), SyntaxError: GrammarError },
      "S = A B",
    );
    expect(thrown.problems.map(([, message]) => message)).toEqual([
      'Rule "A" is not defined',
      'Rule "B" is not defined',
    ]);
    expect(error).toHaveBeenCalledTimes(2);
  });
});

describe.each(MODES)("a parser in %s", (mode) => {
  const grammar = 'S = "a\\n" B\nB = "b"';

  test("has errors like Peggy's", () => {
    const [ours, theirs] = [generateIn(mode, grammar), peggy.generate(grammar)];
    for (const grammarSource of [
      "in.txt",
      new GrammarLocation("outer.txt", { offset: 9, line: 9, column: 3 }),
    ]) {
      const [error, wanted] = [ours, theirs].map((parser) => failure(parser, "a\nx", { grammarSource }));
      expect(error).toBeInstanceOf(SyntaxError);
      expect({ ...error }).toEqual({ ...wanted });
      for (const sources of [[{ source: grammarSource, text: "a\nx" }], []])
        expect(error.format(sources)).toBe(wanted.format(sources));
    }
    const expected = [{ type: "any" }, { type: "end" }, { type: "other", description: "x" }];
    expect(ours.SyntaxError.buildMessage(expected, "y")).toBe(theirs.SyntaxError.buildMessage(expected, "y"));
  });

  test("traces a lookahead inside a rule with a display name", () => {
    const parser = generateIn(mode, 'S "s" = &("a" "b") "a" "b" { return 1; }', { trace: true });
    expect(parser.parse("ab", { tracer: { trace() {} } })).toBe(1);
  });

  test("traces to the console as Peggy's does", () => {
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    const lines = (parser) => (log.mockClear(), outcome(parser, "a\nx"), log.mock.calls.flat());
    expect(lines(generateIn(mode, grammar, { trace: true }))).toEqual(
      lines(peggy.generate(grammar, { trace: true })),
    );
    log.mockRestore();
  });

  test("can be used from its own actions, and after one has thrown", () => {
    const parser = generateIn(
      mode,
      'S = a:W "," b:W { return [a, b, text()]; }\nW = "<" t:$[a-z;]+ ">" { return options.again(t.replace(";", ",")); } / $[a-z]+',
    );
    const again = (text) => parser.parse(text);
    expect(() => parser.parse("<x>,z", { again })).toThrow(parser.SyntaxError);
    expect(parser.parse("<x;y>,z", { again })).toEqual([["x", "y", "x,y"], "z", "<x;y>,z"]);
  });
});

test.each(["speed", "size"])("a parser tuned for %s holds on to nothing", (optimize) => {
  const grammar =
    '{ const all = []; }\nS = @P "x" / @P "y"\nP = "(" inner:S? ")" " "* { all.push(location()); return { inner }; }';
  const main = `
    import parser from "./g.mjs";
    const used = () => (gc(), process.memoryUsage().heapUsed);
    const before = used();
    const refs = (() => {
      const options = {};
      return [options, parser.parse("(()y)" + " ".repeat(2e7) + "y", options)].map((each) => new WeakRef(each));
    })();
    await new Promise(setImmediate);
    console.log(JSON.stringify([used() - before < 5e6, ...refs.map((ref) => ref.deref() === undefined)]));`;
  const files = {
    "g.mjs": source(grammar, { format: "es", optimize, errors: "readable" }),
    "main.mjs": main,
  };
  expect(runInNode(files, ["--expose-gc"])).toEqual([true, true, true]);
});

test("compiled parsers of Peggy's and ours import each other", () => {
  const library = 'Number = d:$[0-9]+ { return Number(d); }\nWord "word" = $[a-z]+';
  const user =
    'import Number, { Word as Name } from "./lib.cjs"\nimport * as lib from "./lib.cjs"\nS = "+"? "(" Name "=" Number|1.., ","| !lib.Word ")"';
  const inputs = ["(a=1,22)", "(a=x)", "(=", "(a=1,", "x"];
  const main = `
    import parser from "./user.cjs";
    const run = (input) => { try { return parser.parse(input); } catch (error) { return error.message + error.location.start.offset; } };
    console.log(JSON.stringify(${JSON.stringify(inputs)}.map(run)));`;
  const run = (libraryTool, userTool, optimize) =>
    runInNode({
      "lib.cjs": libraryTool(library, {
        output: "source",
        format: "commonjs",
        allowedStartRules: ["*"],
        optimize,
      }),
      "user.cjs": userTool(user, { output: "source", format: "commonjs", optimize }),
      "main.mjs": main,
    });
  const wanted = run(peggy.generate, peggy.generate);
  expect(wanted[0]).toEqual([null, "(", "a", "=", [1, 22], null, ")"]);
  expect(run(generate, peggy.generate, "speed")).toEqual(wanted);
  expect(run(generate, peggy.generate, "size")).toEqual(wanted);
  expect(run(peggy.generate, generate, "speed").slice(0, 3)).toEqual(wanted.slice(0, 3));
  expect(run(generate, generate, "size").slice(0, 3)).toEqual(wanted.slice(0, 3));
});

test.each([
  ["export default interface Node {}", "StartRules"],
  ['export * as default from "node:path";', "join"],
])("with %s, a module has one default export", (code, member) => {
  const files = {
    "g.mjs": source(`{{ ${code} }}\nS = "a"`, { format: "es" }),
    "main.mjs": 'import main from "./g.mjs"; console.log(JSON.stringify(Object.keys(main)));',
  };
  expect(runInNode(files)).toContain(member);
});
