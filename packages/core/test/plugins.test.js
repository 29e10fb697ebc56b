import { readFileSync } from "node:fs";
import peggy from "peggy";
import pegjs from "pegjs";
import coffee from "pegjs-coffee-plugin";
import phpeggy from "phpeggy";
import { describe, expect, test } from "vitest";
import { compile, compiler, generate, GrammarError, parser } from "../src/index.ts";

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
  class Minifier {
    use(config) {
      config.passes.generate.push(() => {});
    }
  }

  test.each([
    [new Minifier(), `"Minifier" works on Peggy's bytecode or generated code`],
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
      { name: "late", use: (config) => void (config.passes.after = [() => {}]) },
      `"late" works on Peggy's bytecode`,
    ],
    [
      { name: "peephole", use: (config) => void config.passes.generate.splice(1, 0, () => {}) },
      `"peephole" works on Peggy's bytecode`,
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
