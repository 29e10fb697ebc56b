// Every diagnostic that the compiler and its tools can give. docs/diagnostics.md is generated from this file.

export type Severity = "error" | "warning" | "info";

interface Entry {
  severity: Severity;
  message: (details: never) => string;
  /** What it means and what to do, for the reference page. */
  help: string;
  /** A grammar that gives it, where one file and no options are enough. */
  example?: string;
}

interface Named {
  name: string;
}

interface Misspelt extends Named {
  suggestion: string | undefined;
}

const hint = (suggestion: string | undefined): string =>
  suggestion ? `; did you mean "${suggestion}"?` : "";
const count = (n: number, noun: string): string => `${n === 0 ? "no" : n} ${noun}${n === 1 ? "" : "s"}`;

const OUTCOMES = {
  unbounded: "Parsing may take exponential time",
  refused: "Deeply nested input may be refused, as it would take exponential time",
  bounded:
    "On deeply nested input, code in branches that fail will run less often, to avoid exponential time",
};

const GREED = {
  endless: "This loop always takes what the next item needs, so the sequence can never match",
  bounded: "This loop always takes what the next item needs, so it cannot stop short of its maximum",
  optional: "This option always takes what the next item needs, so it cannot be left out",
};

export const CATALOGUE = {
  "syntax-error": {
    severity: "error",
    message: ({ message }: { message: string }) => message,
    help: "The text is not a grammar. Reading goes on at the next rule, so that later faults are reported too.",
    example: 'Pair = ("a" "b"',
  },
  "invalid-code": {
    severity: "error",
    message: ({ message }: { message: string }) => `Syntax error in a code block: ${message}`,
    help: "A code block is neither strict-mode JavaScript nor TypeScript whose types can be erased.",
    example: 'Pair = "a" { return [1 2]; }',
  },
  "await-in-code": {
    severity: "error",
    message: () => '"await" cannot be used here, because parsing is synchronous',
    help: "Await what the code needs before the parse and pass it in `options`, or return a promise and await it afterwards. An `async` function in a block may use `await`, and so may the top-level initializer of an ES module.",
    example: "Include = path:$[a-z]+ { return await options.load(path); }",
  },
  "reserved-word": {
    severity: "error",
    message: ({ what, name }: Named & { what: string }) => `${what} can't be a reserved word "${name}"`,
    help: "Labels and imported names become JavaScript variables. Choose another name.",
    example: 'Member = class:"c"',
  },
  "zero-repetitions": {
    severity: "error",
    message: () => "The maximum count of repetitions must be > 0",
    help: 'Write `""` to match nothing.',
    example: 'None = "a"|0|',
  },
  "plucked-predicate": {
    severity: "error",
    message: () => '"@" cannot be used on a semantic predicate',
    help: "A predicate has no value to pluck.",
    example: 'Even = "a" @&{ return true; }',
  },
  "pluck-with-action": {
    severity: "error",
    message: () => '"@" cannot be used with an action block',
    help: "Both would give the sequence its value. Use a label instead of the `@`, or remove the action.",
    example: 'Item = @"a" "b" { return 1; }',
  },
  "undefined-rule": {
    severity: "error",
    message: ({ name, suggestion }: Misspelt) => `Rule "${name}" is not defined${hint(suggestion)}`,
    help: "No rule, parameter or import of this file has the name.",
    example: "Sum = Numbr\nNumber = [0-9]",
  },
  "duplicate-rule": {
    severity: "error",
    message: ({ name }: Named) => `Rule "${name}" is already defined`,
    help: "Rules and imported rules share one namespace in each file, and so do the parameters of a rule.",
    example: 'Item = "a"\nItem = "b"',
  },
  "duplicate-label": {
    severity: "error",
    message: ({ name }: Named) => `Label "${name}" is already defined`,
    help: "A label cannot repeat one that is still in scope.",
    example: 'Pair = x:"a" x:"b" { return x; }',
  },
  "undefined-label": {
    severity: "error",
    message: ({ name, suggestion }: Misspelt) => `Label "${name}" is not defined${hint(suggestion)}`,
    help: "A name between bars must be a label that stands before it. For any other variable, write `|{ return n; }|`.",
    example: 'Run = "a"|count|',
  },
  "duplicate-import": {
    severity: "error",
    message: ({ name }: Named) => `Module "${name}" is already imported`,
    help: "Two namespace imports have the same name.",
    example: 'import * as lib from "./a.js"\nimport * as lib from "./b.js"\nStart = lib.Item',
  },
  "unknown-module": {
    severity: "error",
    message: ({ name, suggestion }: Misspelt) => `Unknown module "${name}"${hint(suggestion)}`,
    help: "`lib.Rule` needs `import * as lib`. For a rule followed by any character, put a space before the dot.",
    example: "Start = lib.Item",
  },
  "unresolved-import": {
    severity: "error",
    message: ({ name }: Named) => `Cannot find the grammar "${name}"`,
    help: "The imported file does not exist, or the host cannot resolve its name.",
  },
  "missing-export": {
    severity: "error",
    message: ({ name, module, suggestion }: Misspelt & { module: string }) =>
      `"${module}" has no rule "${name}"${hint(suggestion)}`,
    help: "The imported grammar neither defines nor imports a rule of that name.",
  },
  "invalid-extension": {
    severity: "error",
    message: ({ message }: { message: string }) => message,
    help: "A grammar [extends](grammar.md#extending-a-grammar) one grammar file, which does not extend it in turn. A rule has as many parameters as the one that it replaces, and only such a rule can use `%super`.",
    example: 'Start = "a" / %super',
  },
  "ambiguous-rule": {
    severity: "error",
    message: ({ name }: Named) => `The base has several rules "${name}", in files that it imports`,
    help: "For a new rule, choose another name. To use one of those rules, import it. To replace one, extend a file that imports it and has the base's start rule as its first: `Start = Base`.",
  },
  "unsupported-import": {
    severity: "error",
    message: ({ what, format }: { what: string; format: string }) =>
      `${what} not supported in format '${format}'`,
    help: "Importing a compiled parser takes the `es` or `commonjs` format; `import` and `export` in code take `es`.",
  },
  "unknown-start-rule": {
    severity: "error",
    message: ({ name, suggestion }: Misspelt) => `Unknown start rule "${name}"${hint(suggestion)}`,
    help: "`allowedStartRules` names a rule that the grammar does not have.",
    example: '// @pegsmith { "allowedStartRules": ["Lisp"] }\nList = "a"',
  },
  "invalid-option": {
    severity: "error",
    message: ({ message }: { message: string }) => message,
    help: "The option comment must hold one JSON object of known options.",
    example: '// @pegsmith { "cache": "yes" }\nStart = "a"',
  },
  "wrong-argument-count": {
    severity: "error",
    message: ({ name, wanted, given }: Named & { wanted: number; given: number }) =>
      `Rule "${name}" takes ${count(wanted, "argument")} but is given ${given || "none"}`,
    help: "Each parameter needs one argument. A rule with parameters cannot be a start rule.",
    example: 'Start = List<"a">\nList<Item, Sep> = Item|1.., Sep|',
  },
  "endless-expansion": {
    severity: "error",
    message: ({ name, verdict }: Named & { verdict: "endless" | "oversized" }) =>
      verdict === "endless"
        ? `The arguments of rule "${name}" grow without end`
        : `Rule "${name}" is too large with its arguments filled in`,
    help: "Instances are made at compile time, so they have limits: a rule cannot pass ever larger arguments to itself, nor copy a large expression many times.",
    example: 'Start = Nest<"a">\nNest<X> = "(" Nest<(X X)> / X',
  },
  "empty-loop": {
    severity: "error",
    message: () => "Possible infinite loop when parsing (the repeated expression may not consume any input)",
    help: "Make the repeated expression, or its delimiter, consume at least one character.",
    example: 'Blanks = (" "?)*',
  },
  "invalid-level": {
    severity: "error",
    message: ({ message }: { message: string }) => message,
    help: "Each alternative of a rule with [operator levels](grammar.md#operator-levels) has to have the shape that its marker asks for. `%operand` stands only in an operator's alternative, and `%after` names an operator of the levels that `%super` brings.",
    example: 'Sum = %left "-" Sum / %atom [0-9]',
  },
  "invalid-state": {
    severity: "error",
    message: ({ message }: { message: string }) => message,
    help: "[State](grammar.md#state) holds a primitive, and only `%with` gives it another value.",
    example: '%state depth = 0\nStart = "(" { depth++; }',
  },
  "endless-recursion": {
    severity: "error",
    message: ({ cycle }: { cycle: string[] }) =>
      `Possible infinite loop when parsing (left recursion with no way out: ${cycle.join(" -> ")})`,
    help: "A left-recursive rule needs an alternative that can match without the recursion.",
    example: 'Sum = Sum "+" [0-9]',
  },
  "too-deep": {
    severity: "error",
    message: ({ what, limit }: { what: string; limit: number }) => `${what} more than ${limit} levels deep`,
    help: "Move the inner part to a rule of its own.",
  },
  "too-large": {
    severity: "error",
    message: ({ limit }: { limit: number }) =>
      `The grammar is longer than ${limit.toLocaleString("en")} characters`,
    help: "Split it into files that import each other, or move data out of its code blocks.",
  },
  "invalid-encoding": {
    severity: "error",
    message: ({ encoding, detail }: { encoding: string; detail: string }) =>
      `The file is not valid ${encoding}: ${detail}`,
    help: "Save the grammar as UTF-8, or as UTF-16 with a byte-order mark.",
  },
  "type-error": {
    severity: "error",
    message: ({ message }: { message: string }) => message,
    help: "TypeScript found a fault in a code block. Only `pegsmith check --types` and editors look for these.",
  },
  plugin: {
    severity: "error",
    message: ({ message }: { message: string }) => message,
    help: "A plugin's pass reported this, with a severity of its choice.",
  },
  "empty-repetition": {
    severity: "warning",
    message: () => "An expression may not consume any input and may always match its maximum count of times",
    help: "The count no longer says anything about the input. Make the repeated expression consume something.",
    example: 'Three = ("a"?)|3|',
  },
  "unreachable-alternative": {
    severity: "warning",
    message: () => "Always matches, so the following alternatives are never tried",
    help: "Move the alternative to the end of the choice, or make it consume something.",
    example: 'Sign = "-"? / "+"',
  },
  "hidden-alternative": {
    severity: "warning",
    message: () => "This alternative can never match, because an earlier one matches first",
    help: "A choice takes the first alternative that matches. Put the longer one first.",
    example: 'Operator = "<" / "<="',
  },
  "constant-lookahead": {
    severity: "warning",
    message: ({ matches, negated }: { matches: boolean; negated: boolean }) =>
      `${matches ? "Always" : "Never"} matches, making the ${negated ? "!" : "&"} predicate ${matches === negated ? "always fail" : "redundant"}`,
    help: "The lookahead gives the same answer on every input.",
    example: 'Word = !"a"* [a-z]',
  },
  "predicate-without-return": {
    severity: "warning",
    message: ({ negated }: { negated: boolean }) =>
      `This predicate has no "return" with a value, so it ${negated ? "always" : "never"} matches`,
    help: "A predicate is the body of a function, and has to return its answer. `!{ … }` that is there only for its side effects is not reported, and neither is code that always throws.",
    example: "Byte = n:$[0-9]+ &{ Number(n) < 256 }",
  },
  "dropped-value": {
    severity: "warning",
    message: () => 'This value is computed and dropped; without "return", the action gives undefined',
    help: "An action is the body of a function, and has to return its value. Code that may be there for its side effects is not reported.",
    example: "Integer = digits:$[0-9]+ { Number(digits) }",
  },
  "undefined-name": {
    severity: "warning",
    message: ({ name, remark, suggestion }: Named & { remark?: string; suggestion?: string }) =>
      `"${name}" is not defined${remark ? ` here; ${remark}` : hint(suggestion)}`,
    help: "No label, variable, helper or dependency has the name, and no global of JavaScript, Node, Bun, Deno or browsers. For a global of your own, write `globalThis.name`, or `/* global name */` in any code block. A name that code tests with `typeof` is not reported, nor one like `__NAME__`.",
    example: 'Pair = (key:[a-z] "=") value:[0-9] { return [key, value]; }',
  },
  "undeclared-assignment": {
    severity: "warning",
    message: ({ name }: Named) => `"${name}" is assigned but never declared`,
    help: "Code runs in strict mode, where this throws. Declare the variable in the block or, to share it, in the initializer.",
    example: "List = head:[a-z] { items = [head]; return items; }",
  },
  "greedy-repetition": {
    severity: "warning",
    message: ({ kind }: { kind: keyof typeof GREED }) => GREED[kind],
    help: 'Unlike a regular expression, a PEG never gives back what a loop or an option has taken. Say where to stop, as in `(!"*/" .)* "*/"`, or put the optional part last: `[0-9] [0-9]?`.',
    example: 'Comment = "/*" .* "*/"',
  },
  "ambiguous-recursion": {
    severity: "warning",
    message: ({ name }: Named) =>
      `Rule "${name}" recurses on both sides, so this groups to the right and has no precedence; mark it %left or %right`,
    help: "The right operand takes all that it can, so `9-3-2` is read as `9-(3-2)`. Give the rule [operator levels](grammar.md#operator-levels), or make one operand a rule that binds tighter.",
    example: 'Sum = Sum "-" Sum / [0-9]',
  },
  "swallowed-separator": {
    severity: "warning",
    message: ({ separator, isTighter }: { separator: string; isTighter: boolean }) =>
      `This operand takes the ${JSON.stringify(separator)} after it for an operator; ${isTighter ? "move that operator to a looser level, and write %operand here" : "write %operand here, to match only the tighter levels"}`,
    help: "In the middle of an operator's alternative, the rule's name matches a whole expression, so in `x BETWEEN a AND b` it takes `a AND b`. [`%operand`](grammar.md#operator-levels) stops before the operators of its own level and of looser ones.",
    example: 'E = %left E "&" E / %none E "~" E "&" E / %atom [0-9]',
  },
  "replaces-nothing": {
    severity: "warning",
    message: ({ name, nearest }: Named & { nearest: string }) =>
      `Rule "${name}" replaces nothing and is never used; the nearest name in the base is "${nearest}"`,
    help: "In a grammar that [extends](grammar.md#extending-a-grammar) another, a rule has an effect if it has the name of a rule of the base, if another rule uses it, or if `allowedStartRules` names it.",
  },
  "exponential-time": {
    severity: "warning",
    message: ({ name, outcome }: Named & { outcome: keyof typeof OUTCOMES }) =>
      `${OUTCOMES[outcome]}: rule "${name}" can be tried again at the same place, and its result cannot be reused`,
    help: 'Keep state in `%state`, free the code of side effects, match the shared prefix once, or set `cache: true`. This is only an info where the [budget for backtracking](performance.md#backtracking) bounds the time. It is a warning where the parse may end in an error instead, and with `backtracking: "exact"`.',
    example:
      '{ let depth = 0; }\nSum = Term "+" Sum / Term\nTerm = "(" &{ return ++depth < 99; } @Sum ")" / [a-z]',
  },
  "rule-function": {
    severity: "error",
    message: ({ name }: Named) =>
      `Code cannot call "${name}": refer to the rule "${name.slice("peg$parse".length)}" in the grammar instead`,
    help: 'In Peggy, `peg$parseName()` happens to match a rule from within code. Put the rule in the sequence, as in `"!" @Name`. To parse another text, call `peg$parse(text, { startRule: "Name" })`.',
    example: 'Start = "!" { return peg$parseName(); }\nName = [a-z]',
  },
  "unknown-token-rule": {
    severity: "warning",
    message: ({ name, suggestion }: Misspelt) =>
      `The option "tokens" names "${name}", which is no rule${hint(suggestion)}`,
    help: "Each key of [`tokens`](analyze.md#tokens) is the name of a rule, in the file that defines it.",
    example: '// @pegsmith { "tokens": { "Feild": "property" } }\nField = [a-z]+',
  },
  "unknown-internal": {
    severity: "warning",
    message: ({ name }: Named) =>
      `"${name}" is an internal of another generator's parsers that does not exist here`,
    help: "Code can use `peg$currPos`, `peg$savedPos`, `peg$FAILED`, `peg$computeLocation`, `peg$SyntaxError` and `peg$parse`.",
    example: 'Start = "a" { return peg$posDetailsCache; }',
  },
  "old-dialect": {
    severity: "warning",
    message: ({ sign, dialect }: { sign: string; dialect: string }) =>
      `${sign}, as in PEG.js ${dialect}; if the grammar was written for it, set the option dialect: "${dialect}"`,
    help: "Grammars for PEG.js 0.7 and 0.8 run unedited with the `dialect` option.",
  },
  "invalid-type": {
    severity: "warning",
    message: ({ name, reason }: { name: string | undefined; reason: string }) =>
      `The type declared for ${name === undefined ? "options" : `rule "${name}"`} cannot be used: ${reason}`,
    help: "The rule is `unknown` until the type is mended. It can name globals, and whatever the initializers declare or import.",
  },
  "declaration-not-written": {
    severity: "warning",
    message: ({ path, reason }: { path: string; reason: string }) => `Did not write ${path}: ${reason}`,
    help: "A declaration is never written over a file that Pegsmith did not generate. Remove that file, or set `dts`.",
  },
  "unused-rule": {
    severity: "info",
    message: ({ name }: Named) => `Rule "${name}" is never used`,
    help: "No start rule leads to it, so it is left out of the parser.",
    example: 'Start = "a"\nSpare = "b"',
  },
  "unused-label": {
    severity: "info",
    message: ({ name }: Named) => `Label "${name}" is never used`,
    help: "No code reads it. A label that begins with `_` is not reported.",
    example: 'Pair = key:"a" value:"b" { return key; }',
  },
  "rebuilt-table": {
    severity: "info",
    message: ({ entries }: { entries: number }) =>
      `This table of ${entries} entries is built again for every parse; if no parse changes it, move it to {{ … }}`,
    help: "The top-level initializer runs once. Move what the table refers to along with it. A table of plain values that is only ever looked into is built once wherever it stands, unless the parser is set up anew for each parse.",
    example:
      '{\n  const codes = {};\n  "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ".split("").forEach((c, i) => (codes[c] = i));\n}\nStart = c:. { return codes[c]; }',
  },
  "unknown-type": {
    severity: "info",
    message: ({ name, reason }: Named & { reason: string }) =>
      `The type of rule "${name}" is widened, because ${reason}; declare it with /** @type {T} */ above the rule`,
    help: "A type that cannot be inferred is `unknown`, never a guess.",
  },
} satisfies Record<string, Entry>;

export type DiagnosticCode = keyof typeof CATALOGUE;
