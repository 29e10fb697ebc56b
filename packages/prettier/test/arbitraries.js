// Grammars as lists of tokens, with brackets, blanks and comments scattered between them.
import fc from "fast-check";

const tokens = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((all) => all.flat(Infinity));
const maybe = (part) => fc.oneof(fc.constant([]), tokens(part));
const several = (part, separator, maxLength = 3) =>
  fc
    .array(part, { minLength: 1, maxLength })
    .map((all) => all.flatMap((each, i) => (i ? [...separator, each] : [each])));

const name = fc.constantFrom(
  "a",
  "i",
  "Item",
  "_",
  "AVeryLongNameThatFillsUpTheLine",
  "é",
  "\\u0061b",
  "x$1",
);
const string = fc.constantFrom(
  '"a"',
  "'b'",
  `'"'`,
  `"'"`,
  `'\\''`,
  '"\\\\"',
  '"\\u{1F600}"',
  '"/* / */"',
  '"a\\\nb"',
  '""',
  '"=>)"',
);
const characterClass = fc.constantFrom(
  "[a-z]",
  "[^\\]/]i",
  "[\\p{L}]u",
  "[😀-😎]",
  "[^]",
  "[^]u",
  "[]",
  "[ \t/*]",
);
const code = fc.constantFrom(
  "{return 1}",
  "{}",
  "{ /* nothing */ }",
  "{ return 1; // one\n}",
  "{ let a=1;return {a,list:[a,a]} }",
  "{ return `a  \n   b` }",
  "{ return [1 2] }",
  '{ return "{" + "}" }',
  "{ return someFunction(firstArgument, { secondArgument, thirdArgument }).andThen(more) }",
);
const bound = fc.oneof(fc.constantFrom("1", "20", "n"), code);
const bounds = fc.oneof(tokens(bound), tokens(maybe(bound), "..", maybe(bound)));

/** With `ours`, also what Peggy does not have; with `old`, empty sequences. */
export function grammars({ ours = false, old = false } = {}) {
  const ifOurs = (part) => (ours ? fc.oneof(fc.constant([]), maybe(part)) : fc.constant([]));
  const marker = fc.constantFrom("%left", "%right", "%none", "%prefix", "%postfix", "%atom");
  const scope = fc.constantFrom("%with(a=1)", "%with( a = f(a) + 1, i = ')' )");
  const { body } = fc.letrec((tie) => ({
    body: several(
      tokens(ifOurs(tokens("%after", "<", fc.oneof(name, string), ">")), ifOurs(marker), tie("alternative")),
      ["/"],
    ),
    choice: several(tie("alternative"), ["/"]),
    alternative: tokens(tie("sequence"), fc.oneof(fc.constant([]), maybe(code))),
    sequence: fc.array(tie("element"), { minLength: old ? 0 : 1, maxLength: 3 }),
    element: fc.oneof(
      { weight: 8, arbitrary: tokens(tie("label"), ifOurs(scope), tie("prefix"), tie("suffixed")) },
      { weight: 1, arbitrary: tokens(fc.constantFrom("&", "!"), code) },
    ),
    label: fc.constantFrom([], [], [], ["@"], ["x", ":"], ["@", "y", ":"]),
    prefix: fc.constantFrom([], [], [], [], "$", "&", "!"),
    suffixed: fc.oneof(
      { maxDepth: 2, depthIdentifier: "expression" },
      tokens(tie("atom"), fc.constantFrom([], [], "?", "*", "+")),
      tokens("(", tie("choice"), ")", fc.constantFrom([], [], "?", "*", "+")),
      tokens(tie("atom"), "|", bounds, "|"),
      tokens(tie("atom"), "|", bounds, ",", fc.oneof(name, tie("choice")), "|"),
      ...(ours
        ? [
            tokens(
              fc.oneof(name, fc.constantFrom("%lines", "%block", "%next", "%super")),
              "<",
              several(tie("choice"), [","], 2),
              ">",
            ),
          ]
        : []),
    ),
    atom: fc.oneof(
      name,
      tokens("(", name, ")"),
      string,
      string.map((text) => `${text}i`),
      characterClass,
      fc.constantFrom(".", "lib.Rule", ...(ours ? ["%super", "%operand"] : [])),
    ),
  }));
  const binding = fc.oneof(name, tokens(fc.oneof(name, string), "as", name));
  const named = tokens("{", several(binding, [","]), maybe(","), "}");
  const clause = fc.oneof(name, named, tokens("*", "as", name), tokens(name, ",", named));
  const declaration = tokens("import", maybe(tokens(clause, "from")), '"./other.js"', maybe(";"), "\n");
  const end = fc.constantFrom("\n", ";");
  const parameters = ours ? maybe(tokens("<", several(name, [","]), ">")) : fc.constant([]);
  const rule = tokens(name, parameters, maybe(string), "=", body, end);
  const file = tokens(
    ifOurs(tokens("%extend", "'./base.pegjs'", maybe(";"), "\n")),
    fc.array(declaration, { maxLength: 1 }),
    maybe(
      tokens(
        code.map((block) => `{${block}}`),
        end,
      ),
    ),
    maybe(tokens(code, end)),
    ifOurs(tokens("%state", fc.constantFrom("a=0\n", "i  = f(1, '=');"))),
    several(rule, []),
  );
  return fc.tuple(file, fc.array(GAP, { minLength: 1, maxLength: 40, size: "max" })).map(([all, gaps]) => {
    let count = 0;
    const gap = (i) => gaps[i % gaps.length].replaceAll("#", () => `#${count++}#`);
    return all.map((token, i) => (token === "@" ? token : token + gap(i))).join("");
  });
}

const GAP = fc.oneof(
  { weight: 24, arbitrary: fc.constant(" ") },
  { weight: 3, arbitrary: fc.constantFrom("\n", "\n\n  ") },
  {
    weight: 4,
    arbitrary: fc.constantFrom(
      " /* # */ ",
      " // # / )\n",
      "\n  // #\n",
      "\n\n/* # */\n\n",
      " /**\n * #\n */ ",
      " /* #\n  ) */\n",
    ),
  },
  {
    weight: 1,
    arbitrary: fc.constantFrom(
      "\n// prettier-ignore\n",
      " /* prettier-ignore */ ",
      " // pegsmith-ignore unused-label\n",
    ),
  },
);
