import { readFileSync } from "node:fs";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import peggy from "peggy";
import pegjs from "pegjs";
import coffee from "pegjs-coffee-plugin";
import phpeggy from "phpeggy";
import { SourceNode } from "source-map-generator";
import { describe, expect, test } from "vitest";
import { compile, compiler, generate, GrammarError, parser } from "../src/public.ts";
import { generateIn, MODES } from "./support/modes.js";
import { outcome } from "./support/outcome.js";

const adding = (stage, pass, how = "push") => ({ use: (config) => void config.passes[stage][how](pass) });
const brief = ({ diagnostics }) =>
  diagnostics.map(
    ({ severity, message, location: { start } }) => `${severity} ${start.line}:${start.column} ${message}`,
  );

/** Runs `work` with Peggy's `generate` and with ours, and gives what both agree on. */
function withBoth(work) {
  const ours = work({ generate, visitor: compiler.visitor });
  expect(ours).toEqual(work({ generate: peggy.generate, visitor: peggy.compiler.visitor }));
  return ours;
}

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}

describe("as in Peggy", () => {
  test("a pass changes the tree", () => {
    const value = withBoth(({ generate, visitor }) => {
      const pass = visitor.build({ literal: (node) => void (node.ignoreCase = true) });
      return generate('S = "ab" T\nT = "cd"', { plugins: [adding("transform", pass)] }).parse("ABcD");
    });
    expect(value).toEqual(["AB", "cD"]);
  });

  test("passes run by stage, and in the order of their list", () => {
    const log = withBoth(({ generate }) => {
      const heard = [];
      const pass = (name) => (_grammar, _options, session) => heard.push(`${name} in ${session.stage}`);
      const byName = {
        use({ passes }) {
          passes.transform.splice(
            passes.transform.findIndex(({ name }) => name === "removeProxyRules"),
            1,
            pass("named"),
          );
        },
      };
      const plugins = [
        adding("generate", pass("e"), "unshift"),
        adding("semantic", pass("d")),
        adding("transform", pass("c")),
        byName,
      ];
      generate('S = "a"', {
        plugins: [
          ...plugins,
          adding("check", pass("b")),
          adding("check", pass("a"), "unshift"),
          adding("prepare", pass("p")),
        ],
      });
      return heard;
    });
    expect(log).toHaveLength(7);
  });

  test.each([
    {},
    { allowedStartRules: ["*"], cache: true, own: 1 },
    { allowedStartRules: ["T"], format: "commonjs", output: "source" },
  ])("a pass sees the options %j with their defaults", (given) => {
    const seen = withBoth(({ generate }) => {
      let shown;
      const pass = (_grammar, { allowedStartRules, cache, dependencies, exportVar, output, own, trace }) => {
        shown = { allowedStartRules, cache, dependencies, exportVar, output, own, trace };
      };
      generate('S = T\nT = "a"', { ...given, plugins: [adding("check", pass)] });
      return shown;
    });
    expect(seen.trace).toBe(false);
  });

  test("use and passes can change the options", () => {
    const inUse = { use: (_config, options) => void (options.allowedStartRules = ["T"]) };
    const inPass = adding("check", (_grammar, options) => void options.allowedStartRules.push("U"));
    const starts = withBoth(
      ({ generate }) => generate('S = T U\nT = "t"\nU = "u"', { plugins: [inUse, inPass] }).StartRules,
    );
    expect(starts).toEqual(["T", "U"]);
  });

  test("what use writes to the options reaches the caller, and chooses the output", () => {
    const use = (_config, options) => Object.assign(options, { output: "source", seen: true });
    withBoth(({ generate }) => {
      const options = { plugins: [{ use }, adding("check", () => {})] };
      return [typeof generate('S = "a"', options), { ...options, plugins: [] }];
    });
    expect(typeof generate('S = "a"', Object.freeze({ plugins: [{ use }] }))).toBe("string");
  });

  test("a parser's tree needs no locations", () => {
    const literal = { type: "literal", value: "a", ignoreCase: false };
    const expression = { type: "action", expression: literal, code: "return 1;" };
    const parse = () => ({ type: "grammar", imports: [], rules: [{ type: "rule", name: "S", expression }] });
    const plugins = [{ use: (config) => void (config.parser = { parse }) }];
    expect(generate("", { plugins }).parse("a")).toBe(1);
    expect(compile("", { plugins }).map.version).toBe(3);
  });

  test.each([
    "",
    "let a;",
    ' import a from "a" ;\n// b\nimport "b"\n\nf(a);',
    'import {a as b} from "a"\nimport("c");',
  ])("the parser starts from ImportsAndSource: %j", (text) => {
    const options = { startRule: "ImportsAndSource", grammarSource: "code" };
    expect(parser.parse(text, options)).toEqual(peggy.parser.parse(text, { ...options, reservedWords: [] }));
    expect(() => parser.parse(text, { startRule: "Rule" })).toThrow(`Can't start parsing from rule "Rule".`);
  });

  test("a pass adds rules that have no location, and the start rule stays", () => {
    const digit = () => ({ type: "class", parts: [["0", "9"]], inverted: false, ignoreCase: false });
    const pass = ({ rules }) => rules.unshift({ type: "rule", name: "Digit", expression: digit() });
    const plugins = [adding("prepare", pass, "unshift")];
    expect(generate('S = "#" @Digit', { plugins }).parse("#1")).toBe("1");
    expect(
      compile('// pegsmith-ignore unused-rule\nS = "#" @Digit', { plugins, grammarSource: "s.pegjs" }).map
        .sources,
    ).toEqual(["s.pegjs"]);
  });

  test("a pass that looks for code on every node is not refused", () => {
    const rewrite = (node) => {
      if (typeof node.code === "string") node.code = `return ${node.code};`;
      for (const child of node.rules ?? (node.expression ? [node.expression] : [])) rewrite(child);
    };
    expect(
      withBoth(({ generate }) =>
        generate('S = "a" { 1 + 1 }', { plugins: [adding("transform", rewrite)] }).parse("a"),
      ),
    ).toBe(2);
  });

  test.each(["prepare", "transform", "semantic"])("a report from the stage %s names it", (stage) => {
    const heard = [];
    const plugins = [adding(stage, (_grammar, _options, session) => session.error("no"))];
    const run = () => generate('S = "a"', { plugins, error: (name) => heard.push(name) });
    expect(run).toThrow(expect.objectContaining({ stage }));
    expect(heard).toEqual([stage]);
  });

  test("errors end the stage, and are thrown with the other problems", () => {
    const result = withBoth(({ generate }) => {
      const ran = [];
      const check = ({ rules: [rule] }, _options, session) => {
        session.warning("Careful", rule.nameLocation);
        session.error("Wrong", rule.expression.location, [{ message: "Here", location: rule.nameLocation }]);
      };
      const plugins = [
        adding("check", check),
        adding("check", (_g, _o, { errors }) => ran.push(errors)),
        adding("transform", () => ran.push("late")),
      ];
      const { name, message, location, diagnostics, problems } = thrownBy(() =>
        generate('S = "a"', { plugins }),
      );
      return {
        ran,
        name,
        message,
        location,
        diagnostics,
        problems: problems.flatMap(([severity, text]) => (severity === "info" ? [] : text)),
      };
    });
    expect(result).toMatchObject({ ran: [1], name: "GrammarError", problems: ["Careful", "Wrong"] });
  });

  test("reserved words can be added and removed", () => {
    const plugin = { use: (config) => void (config.reservedWords = ["mine"]) };
    expect(
      withBoth(({ generate }) => thrownBy(() => generate('S = mine:"a"', { plugins: [plugin] })).location),
    ).toBeDefined();
    expect(generate('S = class:"a"', { plugins: [plugin] }).parse("a")).toBe("a");
    expect(() => generate('S = mine:"a"', { plugins: [plugin], dialect: "0.8" })).toThrow(
      'reserved word "mine"',
    );
  });

  test("a plugin wraps the parser", () => {
    const plugin = {
      use(config) {
        const inner = config.parser;
        config.parser = { parse: (text, options) => inner.parse(text.replaceAll("<-", "= "), options) };
      },
    };
    expect(withBoth(({ generate }) => generate('S <- "a"', { plugins: [plugin] }).parse("a"))).toBe("a");
  });

  test("the visitor goes through the same nodes, with the same arguments and results", () => {
    const grammar = parser.parse(
      'import x from "x.js"\n{{ }}\n{ }\nS "s" = a:$"a"? &. !{ return 1; } (@[b]+ x)|1.., ","| { return 1; } / T*\nT = "t"',
    );
    const visited = withBoth(({ visitor }) => {
      const log = [];
      const leaves = [
        "grammar_import",
        "top_level_initializer",
        "initializer",
        "literal",
        "class",
        "any",
        "rule_ref",
        "semantic_not",
      ];
      const functions = Object.fromEntries(
        leaves.map((type) => [type, (node, extra) => log.push([node.type, node.value, extra])]),
      );
      const visit = visitor.build(functions);
      return [visit(grammar, 1), visit(grammar.rules[1], 2), log];
    });
    expect(visited[2]).toHaveLength(12);
  });
});

const without = (...names) => ({
  use({ passes }) {
    for (const stage of Object.keys(passes))
      passes[stage] = passes[stage].filter(({ name }) => !names.includes(name));
  },
});

describe("a check that a plugin takes out", () => {
  const FUEL = "{ let fuel = 5; const go = () => fuel-- > 0; }\n";

  test.each([
    ["reportInfiniteRepetition", `${FUEL}S = (&{ return go(); } @"a"?)* "b"`],
    [
      "reportInfiniteRepetition",
      `${FUEL}S = $(&{ return go(); } [ab]*)+ "c" / T|2.., ""|\nT = &{ return go(); }`,
    ],
    ["reportInfiniteRecursion", `${FUEL}S = &{ return go(); } S "a" / "b"`],
    ["reportInfiniteRecursion", `${FUEL}S = T "a" / "b"?\nT = Go @S\nGo = &{ return go(); }`],
    ["reportDuplicateRules", 'S = A+\nA = "a" { return 1; }\nA = "b" { return 2; }'],
    [
      "reportDuplicateLabels",
      'S = x:"a" x:[ab] { return x; } / x:"b" y:(x:. { return x; }) { return x + y; }',
    ],
  ])("%s gives Peggy's parser: %s", (check, text) => {
    expect(() => peggy.generate(text)).toThrow(peggy.GrammarError);
    const plugins = [without(check)];
    const theirs = peggy.generate(text, { plugins });
    for (const mode of MODES) {
      const ours = generateIn(mode, text, { plugins });
      const readable = generateIn(mode, text, { plugins, errors: "readable" });
      for (const input of [
        "",
        "b",
        "ab",
        "aab",
        "aa",
        "ba",
        "bb",
        "bc",
        "baaaaa",
        "baaaaaa",
        "aaaaaab",
        "x",
      ]) {
        const wanted = outcome(theirs, input);
        expect([input, outcome(ours, input)]).toEqual([input, wanted]);
        expect(outcome(readable, input).value).toEqual(wanted.value);
      }
    }
  });

  test("leaves left recursion without a predicate as it is", () => {
    const plugins = [without("reportInfiniteRecursion")];
    expect(generate('S = S "a" / "b"', { plugins }).parse("baa")).toEqual([["b", "a"], "a"]);
  });

  test("reports nothing", () => {
    const text = 'S = "a"? / "b"';
    expect(compile(text).diagnostics).toHaveLength(1);
    expect(compile(text, { plugins: [without("reportUnreachable")] }).diagnostics).toEqual([]);
  });
});

describe("a pass after the generator", () => {
  const text = 'S = "a" {\n  return "OLD";\n}';
  const editing = (pass) => ({ plugins: [adding("generate", pass)], grammarSource: "g.pegjs" });

  test.each([
    (grammar) => grammar.code.prepend(["// one", "\n"]).add("// two\n"),
    (grammar) => (grammar.code = `// one\n${grammar.code}// two\n`),
    (grammar) => grammar.code.children.unshift("// one\n") + grammar.code.children.push("// two\n"),
    (grammar) => (grammar.code = new SourceNode(null, null, null, ["// one\n", grammar.code, "// two\n"])),
  ])("edits the text %#", (pass) => {
    withBoth(({ generate }) => {
      const source = generate(text, { ...editing(pass), output: "source" });
      expect(source).toMatch(/^\/\/ one\n[^]+\/\/ two\n$/);
    });
    expect(compile(text, editing(pass)).code).toMatch(/^\/\/ one\n/);
  });

  test("changes the parser that is returned", () => {
    const options = editing((grammar) => (grammar.code = String(grammar.code).replace("OLD", "NEW")));
    expect(withBoth(({ generate }) => generate(text, options).parse("a"))).toBe("NEW");
  });

  test("keeps the source map true", () => {
    const pass = (grammar) => (grammar.code = `//\n//\n${String(grammar.code).replace("function", "\n$&")}`);
    const { code, map } = compile(text, editing(pass));
    const lines = code.split("\n");
    const line = lines.findIndex((each) => each.includes("OLD"));
    expect(
      originalPositionFor(new TraceMap(map), { line: line + 1, column: lines[line].indexOf('"') }),
    ).toMatchObject({
      line: 2,
      column: 9,
    });
  });

  test("can report an error", () => {
    const result = compile(
      text,
      editing((_grammar, _options, session) => session.error("Too long")),
    );
    expect([result.code, brief(result)]).toEqual([undefined, ["error 1:1 Too long"]]);
  });
});

describe("reports", () => {
  test("become diagnostics, placed at the top if they have no place", () => {
    const pass = ({ rules }, _options, session) => {
      session.info("Hello");
      session.warning("Odd name", rules[1].nameLocation);
    };
    const result = compile('S = T\nT = "a"', { plugins: [adding("check", pass)] });
    expect(brief(result)).toEqual(["info 1:1 Hello", "warning 2:1 Odd name"]);
    expect(result.code).toBeDefined();
  });

  test.each([GrammarError, peggy.GrammarError, pegjs.GrammarError])("can be thrown", (Kind) => {
    const pass = ({ rules }) => {
      throw new Kind("No", rules[0].expression.location);
    };
    expect(brief(compile('S = "a"', { plugins: [adding("check", pass)] }))).toEqual(["error 1:5 No"]);
  });

  test("a pass that crashes is to blame only if the grammar is sound", () => {
    const plugins = [adding("transform", ({ rules }) => rules.find(({ name }) => name === "T").expression)];
    expect(brief(compile("S = T", { plugins }))).toEqual([
      expect.stringContaining('error 1:5 Rule "T" is not defined'),
    ]);
    expect(() => compile('S = "a"', { plugins })).toThrow(TypeError);
  });

  test("a fault in code that a pass has rewritten is placed at its block", () => {
    const pass = ({ rules: [{ expression }] }) => (expression.code = `\n\n\n${expression.code}`);
    const result = compile('S = "a" { 1 2 }', { plugins: [adding("transform", pass)] });
    expect(brief(result)).toEqual([expect.stringMatching(/^error 1:10 Syntax error/)]);
  });

  test("passes see each imported grammar", () => {
    const seen = [];
    const plugins = [
      adding("check", ({ rules }, { allowedStartRules }) => seen.push([rules[0].name, allowedStartRules])),
    ];
    const loadGrammar = () => ({ source: "t.pegjs", text: 'T = "t"' });
    expect(generate('import { T } from "./t.pegjs"\nS = T', { plugins, loadGrammar }).parse("t")).toBe("t");
    expect(seen).toEqual([
      ["S", ["S"]],
      ["T", ["T"]],
    ]);
  });
});

describe("published plugins", () => {
  test("passes run before code is parsed, so it can be CoffeeScript", () => {
    const grammar =
      '{\n  @base = 10\n}\nS = digits:[0-9]+ &{ digits.length < 3 } { @base + parseInt digits.join "" }';
    expect(withBoth(({ generate }) => generate(grammar, { plugins: [coffee] }).parse("32"))).toBe(42);
  });

  test("an old dialect is translated after the passes", () => {
    const grammar = 'S = "\\n" t:T { t } T = "a" { "line #{line()}" }';
    expect(generate(grammar, { plugins: [coffee], dialect: "0.8" }).parse("\na")).toBe("line 2");
  });

  test("the parser of PEG.js 0.10 or Peggy can stand in", () => {
    for (const theirs of [pegjs.parser, peggy.parser]) {
      const plugins = [{ use: (config) => void (config.parser = theirs) }];
      expect(compile('S = x:[a-z]+ { return x.join(""); }', { plugins })).toMatchObject({
        code: expect.any(String),
        diagnostics: [],
      });
      expect(brief(compile("S = (", { plugins }))).toEqual([expect.stringMatching(/^error 1:6 Expected/)]);
    }
  });

  test("one that generates another language is refused", () => {
    expect(() => generate('S = "a"', { plugins: [coffee, phpeggy] })).toThrow(
      /^Plugin plugins\[1\] .*replaces Peggy's generator/,
    );
  });
});

describe("a refusal names the plugin", () => {
  class Peephole {
    use(config) {
      config.passes.generate.push(function banner() {});
      config.passes.generate.splice(1, 0, function shorten() {});
    }
  }

  test.each([
    [new Peephole(), `"Peephole" (with the pass "shorten") works on Peggy's bytecode`],
    [
      {
        use(config, options) {
          config.passes.generate.push(function generateParser() {});
          options.tspegjs ??= {};
        },
      },
      `plugins[0] is ts-pegjs, which types Peggy's generated code. Leave it out, and set language: "ts"`,
    ],
    [
      { name: "to-c", use: (config) => void (config.passes.generate = [() => {}]) },
      `"to-c" replaces Peggy's generator`,
    ],
    [
      { name: "to-c", use: (config) => void delete config.passes.generate },
      `"to-c" replaces Peggy's generator`,
    ],
    [
      { name: "ts", use: (config) => void (config.passes.generate[1] = () => {}) },
      `"ts" replaces Peggy's generator`,
    ],
    [
      adding("generate", function size({ rules }) {
        return rules[0].bytecode.length;
      }),
      `plugins[0] (with the pass "size") needs Peggy's bytecode`,
    ],
    [
      adding("transform", function count({ rules }) {
        return rules[0].bytecode.length;
      }),
      `plugins[0] (with the pass "count") needs Peggy's bytecode`,
    ],
    [adding("check", undefined), "plugins[0] adds a pass that is not a function"],
    [
      adding("check", ({ rules }) => (rules[0].expression = { type: "regex" })),
      'plugins[0] leaves a node of the unknown type "regex"',
    ],
    [
      adding("check", ({ rules }) => (rules[0].expression = { type: "optional" })),
      'plugins[0] leaves a node of the type "optional" without its "expression"',
    ],
  ])("%#", (plugin, message) => {
    expect(() => compile('S = "a"', { plugins: [plugin] })).toThrow(`Plugin ${message}`);
  });

  test("an option that a plugin spoils is refused too", () => {
    const plugin = { use: (_config, options) => void (options.cache = "yes") };
    expect(() => compile('S = "a"', { plugins: [plugin] })).toThrow('Option "cache" takes true or false');
  });
});

test("the example of the migration page", () => {
  const page = readFileSync(new URL("../../../docs/migration.md", import.meta.url), "utf8");
  const [, code, last, value] = /^```js\nimport .*\n([^]*?)^(.*); \/\/ => (.*)\n```/m.exec(page);
  expect(new Function("compiler", "generate", `${code} return ${last};`)(compiler, generate)).toEqual(
    JSON.parse(value),
  );
});

describe("what a pass does to the initializers", () => {
  const transforming = (pass) => ({ plugins: [{ use: ({ passes }) => passes.transform.push(pass) }] });
  const loadGrammar = (source) => ({ source, text: 'B = "b" { return helper(); }' });

  test("one that is moved to the top level runs once", () => {
    const move = (ast) => Object.assign(ast, { topLevelInitializer: ast.initializer, initializer: null });
    const { parse } = generate('{ let n = 0; }\nS = "a" { return ++n; }', transforming(move));
    expect([parse("a"), parse("a")]).toEqual([1, 2]);
  });

  test("one that is given to two files serves both", () => {
    const initializer = { type: "initializer", code: "const helper = () => 1;" };
    const options = { ...transforming((ast) => Object.assign(ast, { initializer })), loadGrammar };
    const { parse } = generate('import { B } from "./b.pegjs"\nS = b:B { return b + helper(); }', options);
    expect(parse("b")).toBe(2);
  });
});

test("an exception in a pass is not blamed on an old grammar that is sound", () => {
  const loadGrammar = (source) => ({
    source,
    text: '// @pegsmith { "dialect": "0.8" }\nB = "b" { return 010; }',
  });
  const fail = (ast) => {
    if (ast.rules[0].name === "S") throw new Error("boom");
  };
  const plugins = [{ use: ({ passes }) => passes.transform.push(fail) }];
  expect(() => generate('import { B } from "./b.pegjs"\nS = B', { plugins, loadGrammar })).toThrow("boom");
});

test("a name that a pass declares in the generated text is defined, and any other is still reported", () => {
  const header = adding(
    "generate",
    (ast) => void ast.code.prepend('import { node } from "./ast.js";\nlet count;\n'),
  );
  const grammar = 'S = "a" { count = 1; return node(missing); }';
  expect(brief(compile(grammar, { plugins: [header] }))).toEqual(['warning 1:34 "missing" is not defined']);
});
