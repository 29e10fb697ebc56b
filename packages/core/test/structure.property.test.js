// Operator levels, state and indentation, compared with a plain interpreter, and levels also with a ladder of rules.
import fc from "fast-check";
import { expect, test } from "vitest";
import { runs, somePasses } from "./support/grammars.js";
import { generateIn, MODES } from "./support/modes.js";
import { interpret } from "./support/reference.js";

const settings = fc
  .tuple(
    fc.constantFrom({}, { cache: true }, { trace: true }, { errors: "readable", completion: true }),
    somePasses,
  )
  .map(([options, passes]) => ({ ...options, passes }));

function valueOf(parser, input) {
  try {
    return parser.parse(input, { tracer: { trace() {} } });
  } catch (error) {
    if (!(error instanceof parser.SyntaxError)) throw error;
  }
}

function expectValues(text, inputs, options, wanted = (input) => interpret(text, input).value) {
  const parsers = MODES.map((mode) => generateIn(mode, text, options));
  for (const input of inputs) {
    const value = wanted(input);
    for (const parser of parsers) expect([text, input, valueOf(parser, input)]).toEqual([text, input, value]);
  }
}

const OPERATORS = "+-*/^";
const BINARY = ["left", "right", "none"];

function alternative(marker, level, left, right) {
  const operator = `"${OPERATORS[level]}"`;
  if (marker === "prefix") return `${operator} b:${right} { return [text(), b]; }`;
  if (marker === "postfix") return `a:${left} ${operator} { return [a, text(), offset()]; }`;
  return `a:${left} ${operator} b:${right} { return [a, text(), offset(), b]; }`;
}

const table = (markers) =>
  `E = ${markers.map((marker, level) => `%${marker} ${alternative(marker, level, "E", "E")} / `).join("")}` +
  '%atom [0-9] / "(" @E ")"\n';

const ladder = (markers) =>
  markers
    .map((marker, level) => {
      const [own, next] = [`L${level}`, `L${level + 1}`];
      const [left, right] = [marker === "left" ? own : next, marker === "right" ? own : next];
      return `${own} = ${alternative(marker, level, left, right)} / ${next}\n`;
    })
    .join("") + `L${markers.length} = [0-9] / "(" @L0 ")"\n`;

function expressions(markers) {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.constantFrom("1", "2"),
      tie("expression").map((inner) => `(${inner})`),
      ...markers.map((marker, level) =>
        fc
          .tuple(tie("expression"), tie("expression"))
          .map(
            ([a, b]) => (marker === "prefix" ? "" : a) + OPERATORS[level] + (marker === "postfix" ? "" : b),
          ),
      ),
    ),
  }));
  return fc.tuple(fc.constant(markers), fc.array(expression, { minLength: 12, maxLength: 12 }));
}

const tablesOf = (markers) => fc.array(fc.constantFrom(...markers), { minLength: 1, maxLength: 5 });

test("operator levels parse as precedence climbing does", () => {
  const tables = tablesOf([...BINARY, "prefix", "postfix"]).filter(
    (markers) => !/prefix.*none/.test(markers.join()),
  );
  const property = fc.property(tables.chain(expressions), settings, ([markers, inputs], options) =>
    expectValues(table(markers), inputs, options),
  );
  fc.assert(property, runs(40));
});

test("%operand takes the tighter levels, wherever it stands", () => {
  const middle = fc.constantFrom("%operand", "Same<%operand>", '%operand|1.., "-"|', '(@%operand "2"?)');
  const ternary = fc.tuple(
    fc.constantFrom(
      '%left a:E "?" m:M "+" b:E',
      '%right a:E "?" m:M "+" b:E',
      '%none a:%operand "?" m:M "+" b:E',
      '%right a:E "?" m:M "+" b:%operand',
      '%postfix a:E "?" m:M "+" b:%operand',
      '%prefix a:"?" m:M "+" b:E',
    ),
    middle,
  );
  const grammar = fc
    .tuple(tablesOf(["left", "right", "postfix"]), ternary, fc.nat(3))
    .map(([markers, [form, operand], at]) => {
      const levels = table(markers).slice("E = ".length).split(" / %");
      const own = `${form.replace("M", operand)} { return [a, m, b, text()]; }`;
      const rows = levels
        .map((each) => each.replace(/^%?/, "%"))
        .toSpliced(Math.min(at, markers.length), 0, own);
      return `E = ${rows.join(" / ")}Same<X> = X\n`;
    });
  const inputs = texts("+1", "-2", "*1", "?1+2", "?2-1+1", "?1*2+(1?2+1)", "+?1+2", "?1").map((all) =>
    all.map((rest) => `1${rest}`),
  );
  fc.assert(
    fc.property(grammar, inputs, settings, (text, all, options) => expectValues(text, all, options)),
    runs(25),
  );
});

test("binary levels parse as their ladder does", () => {
  const property = fc.property(
    tablesOf(BINARY).chain(expressions),
    settings,
    ([markers, inputs], options) => {
      const rungs = generateIn("speed", ladder(markers));
      expectValues(table(markers), inputs, options, (input) => valueOf(rungs, input));
    },
  );
  fc.assert(property, runs(20));
});

const texts = (...pieces) =>
  fc.array(
    fc.array(fc.constantFrom(...pieces), { maxLength: 10 }).map((each) => each.join("")),
    { minLength: 20, maxLength: 20 },
  );

test("state is that of the branch that matched, however results are reused", () => {
  const binding = fc.constantFrom("", "%with(n = n + 1)", "%with(n = 0)", "%with(on = !on)");
  const leaf = fc.constantFrom('"x" { return [n, on]; }', '&{ return on; } "x"', '"x"|{ return n + 1; }|');
  const branch = fc
    .tuple(binding, fc.constantFrom('"!"', '"x"', '""'))
    .map(([bind, end]) => `"(" v:${bind} R ${end} { return [n, v]; }`);
  const grammar = fc
    .tuple(fc.array(branch, { minLength: 2, maxLength: 3 }), leaf)
    .map(([branches, last]) => `%state n = 0\n%state on = true\nR = ${branches.join(" / ")} / ${last}\n`);
  const inputs = fc.array(
    fc
      .tuple(fc.nat(4), texts("x", "!"))
      .map(([depth, [rest]]) => `${"(".repeat(depth)}x${rest.slice(0, depth)}`),
    { minLength: 12, maxLength: 12 },
  );
  const property = fc.property(grammar, inputs, settings, (text, all, options) =>
    expectValues(text, all, options),
  );
  fc.assert(property, runs(25));
});

test("blocks follow the indentation", () => {
  const item = fc.constantFrom(
    '"a" %block<Item>?',
    '"a" %block<Item> "!" / "a" %block<Item> / "a"',
    '"a" (":" @%block<Item>)? / "a:"',
    '$"a"+ %block<"a" / "!" %block<Item>>?',
    '"a" %block<Item>? %next<"!" @%block<Item>?>?',
    '"a" %block<Item>? %next<"!">* / ":"',
  );
  const grammar = item.map((body) => `Document = %lines<Item>?\nItem = ${body}\n`);
  const inputs = texts("\na", "\n a", "\n a", "\n  a", "\r\n\ta", "\n ", ":", "!", "\n!", "\n !").map(
    (all) => [...all.map((rest) => `a${rest}`), "", "\n \n", " \n:"],
  );
  const property = fc.property(grammar, inputs, settings, (text, all, options) =>
    expectValues(text, all, options),
  );
  fc.assert(property, runs(30));
});
