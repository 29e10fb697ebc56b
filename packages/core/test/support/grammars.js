// Random grammars, as trees that fast-check can shrink, and inputs that get well into them.
import fc from "fast-check";
import { OPTIMIZE } from "../../src/optimize/index.ts";

const RULES = 4;

/** Each terminal, and some texts that it matches. */
const TERMINALS = [
  ['"a"', "a"],
  ['"b"', "b"],
  ['"c"', "c"],
  ['"a"', "a"],
  ['"ab"', "ab"],
  ['"abc"', "abc"],
  ['"a"i', "a", "A"],
  ['"Kb"i', "kB", "\u212ab"],
  ['"é"', "é"],
  ['"É"i', "é"],
  ['"😀"', "😀"],
  ['"\\n"', "\n"],
  ["[ab]", "a", "b"],
  ["[b-d]i", "c", "B"],
  ["[^a]", "b", "é", "("],
  ["[^b\\n]i", "a", "c"],
  ["[aé]", "a", "é"],
  ["[\\p{Ll}]", "a", "é"],
  ["[^c]u", "a", "😀"],
  [".", "a", "c", "é"],
];

const INITIALIZER = `{
  function spell(joined, counted) { return joined.join("") + counted.join("") + counted.length; }
  let count = 0;
  const outer = [];
  const NAMES = { a: "first", b: "second" };
  const isObject = (value) => typeof value === "object" && value !== null;
  function mark(value) { if (isObject(value)) value.marks = (value.marks || 0) + 1; return value; }
  function each(list, work) { for (const item of list) work(item); }
  function column(list, index) { return list.map((tuple) => tuple[index]); }
  function span() { return [offset(), text()]; }
  const pairing = (first) => (second) => [first, second], pair = pairing(0), touch = mark;
  const next = ((n) => () => ++n)(0);
  class Box { constructor(x) { this.x = x; } open() { return this.x; } stamp() { return mark(this); } }
  function weigh(value) { return isObject(value) ? (value.marks || 0) + 1 : 0; }
}`;

/** In code, `X` stands for the last label in scope and `Y` for the first. */
export const PURE = [
  "return [X, Y];",
  "return { x: X };",
  "return X;",
  "return text();",
  "return span();",
  "return location().end;",
  "return 7;",
  "return {};",
  "return NAMES[text()];",
  "return weigh(X);",
  "return pair(X);",
  "return new Box(X);",
  "return X instanceof Box ? X.open() : [X, Y].filter((each) => each).at(0);",
  "const copy = [X]; copy.push(1); return copy;",
];
export const MUTATING = [
  "return mark(X);",
  "mark(Y); return [Y];",
  "return X instanceof Box ? X.stamp() : touch(X);",
  "const alias = { to: X }; mark(alias.to); return alias;",
  "each([X, Y], mark); return X;",
  "if (isObject(X)) mark(X[0]); return X;",
  "if (isObject(X)) mark(X.x); return { x: X };",
];
export const EFFECTFUL = [
  "return ++count;",
  "return count;",
  "return [count, X];",
  "options.log.push(text()); return X;",
  "return outer;",
  "return next();",
  "return new Box(outer);",
  "return { x: outer };",
  "return weigh(outer);",
  "outer[0] = X; return X;",
  "mark(outer[0]); return 1;",
  "[1].forEach(() => count++); return X;",
];
export const THROWING = [
  'if (text() === "ab") throw new Error("thrown"); return X;',
  'if (text() === "b") error("refused"); return X;',
  'if (offset() === 2) expected("another"); return X;',
];
/** Ways to read a list of tuples, some of which see only one item of each. */
const TUPLE_READS = [
  "return LIST.map((tuple) => tuple[1]);",
  "return column(LIST, 0);",
  "return [column(LIST, 0), column(LIST, offset() % 2)];",
  "return LIST.map(([, second]) => second);",
  "return LIST.map(([first, ...rest]) => rest);",
  "return LIST.filter((tuple) => tuple[0]);",
  "return LIST.reduce((all, tuple) => all + tuple, '');",
  "return LIST.join();",
  "return [].concat(...LIST);",
  "for (const tuple of LIST) if (tuple[1]) return tuple.at(0);",
];
/** Ways to join a list. The last also counts it. */
const JOINS = [
  '{ return LIST.join(""); }',
  '!{ return LIST.join("") === "b"; }',
  "{ return spell(LIST, []); }",
  "{ return spell([], LIST); }",
];
const PURE_PREDICATES = ["return offset() % 2 === 0;", "return weigh(X) < 2;", 'return X === "a";'];
const OTHER_PREDICATES = [
  "return count % 2 === 0;",
  "return ++count % 3;",
  "mark(X); return true;",
  "options.log.push(offset()); return true;",
];

const PURE_CODE = { actions: [...PURE, ...THROWING], predicates: PURE_PREDICATES };
export const CODE = {
  pure: PURE_CODE,
  mutating: {
    actions: [...PURE, ...MUTATING, ...MUTATING],
    predicates: [...PURE_PREDICATES, "mark(X); return true;"],
  },
  any: {
    actions: [...PURE, ...MUTATING, ...EFFECTFUL, ...THROWING],
    predicates: [...PURE_PREDICATES, ...OTHER_PREDICATES],
  },
};

const node = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true });
const ruleIndex = fc.nat(RULES - 1);

/** `extras` makes more kinds of node, from the arbitrary for an expression. */
function expressions({ actions, predicates }, extras) {
  return fc.letrec((tie) => {
    const inner = tie("expression");
    const list = (minLength) => fc.array(inner, { minLength, maxLength: 3 });
    const code = fc.constantFrom(...actions);
    const weighted = (weight, arbitrary) => ({ weight, arbitrary });
    const terminal = node("terminal", { index: fc.oneof(fc.nat(3), fc.nat(TERMINALS.length - 1)) });
    return {
      expression: fc.oneof(
        { maxDepth: 3 },
        weighted(
          6,
          fc.oneof(
            terminal,
            terminal,
            node("later", { index: ruleIndex }),
            node("nested", { index: ruleIndex }),
          ),
        ),
        weighted(4, node("choice", { of: list(2) })),
        weighted(4, node("action", { of: list(1), code })),
        weighted(2, node("sequence", { of: list(2), plucks: fc.nat(7) })),
        weighted(2, node("suffix", { of: inner, operator: fc.constantFrom("?", "?", "*", "+") })),
        weighted(2, node("prefix", { of: inner, operator: fc.constantFrom("$", "&", "!") })),
        weighted(
          1,
          node("predicate", { operator: fc.constantFrom("&", "!"), code: fc.constantFrom(...predicates) }),
        ),
        weighted(
          1,
          node("range", {
            of: inner,
            bounds: fc.constantFrom("2", "1..2", "..2", "2..", "..", "{ return 2; }", "1..{ return 3; }"),
            delimiter: fc.option(terminal),
          }),
        ),
        weighted(
          1,
          node("joined", { of: inner, code: fc.constantFrom(...JOINS), operator: fc.constantFrom("*", "+") }),
        ),
        weighted(
          2,
          node("tuples", {
            of: list(2),
            operator: fc.constantFrom("*", "?"),
            code: fc.nat(TUPLE_READS.length - 1),
          }),
        ),
        weighted(1, node("until", { of: terminal, escape: inner })),
        ...extras(inner, code).map(([weight, kind, fields]) => weighted(weight, node(kind, fields))),
      ),
    };
  }).expression;
}

const withSamples = (rules) =>
  fc.record({ rules, dice: fc.infiniteStream(fc.noBias(fc.nat(1000))) }).map(toCase);
const rule = (body) => fc.record({ body, isNamed: fc.nat(4).map((n) => n === 4) });

export function grammars(code, extras = () => []) {
  return withSamples(fc.array(rule(expressions(code, extras)), { minLength: RULES, maxLength: RULES }));
}

/** Small recursive grammars that try one rule several times at one place, with code in, around and between the tries. */
export function backtrackingGrammars({ actions, predicates }) {
  const code = fc.constantFrom(...actions);
  const letter = node("terminal", { index: fc.nat(2) });
  const again = fc.constant({ kind: "later", index: 0 });
  const use = fc.oneof(
    again,
    again,
    node("action", { of: fc.tuple(again), code }),
    node("prefix", { of: again, operator: fc.constantFrom("$", "&", "!") }),
  );
  const between = fc.oneof(
    use,
    letter,
    node("action", { of: fc.tuple(fc.constant({ kind: "empty" })), code }),
    node("predicate", { operator: fc.constant("&"), code: fc.constantFrom(...predicates) }),
  );
  const items = fc.tuple(use, fc.array(between, { maxLength: 2 }), letter).map((parts) => parts.flat());
  const alternative = fc.oneof(
    node("sequence", { of: items, plucks: fc.constant(0) }),
    node("action", { of: items, code }),
  );
  const tries = node("choice", { of: fc.array(alternative, { minLength: 2, maxLength: 3 }) });
  const leaf = node("action", {
    of: fc.tuple(fc.oneof(letter, letter, fc.constant({ kind: "empty" }))),
    code,
  });
  const tried = node("choice", {
    of: fc.tuple(node("action", { of: fc.constant([{ kind: "nested", index: 0 }]), code }), leaf),
  });
  return withSamples(
    fc.tuple(tries, tried).map((bodies) => bodies.map((body) => ({ body, isNamed: false }))),
  );
}

/** As `backtrackingGrammars`, with a flag that `writes` set and put back around the tries, and that other code reads. */
export function flagGrammars({ actions, predicates, writes }) {
  const code = fc.constantFrom(...actions);
  const nothing = fc.constant({ kind: "empty" });
  const write = fc.oneof(
    nothing,
    node("action", { of: fc.tuple(nothing), code: fc.constantFrom(...writes) }),
  );
  const test = node("predicate", {
    operator: fc.constantFrom("&", "!"),
    code: fc.constantFrom(...predicates),
  });
  const letter = node("terminal", { index: fc.nat(2) });
  const again = fc.constant({ kind: "later", index: 0 });
  const alternative = (last) => node("action", { of: fc.tuple(write, again, write, last), code });
  const tries = node("choice", {
    of: fc.tuple(alternative(letter), alternative(letter), alternative(nothing)),
  });
  const leaf = node("action", { of: fc.tuple(fc.oneof(nothing, nothing, test), letter), code });
  const nested = node("action", { of: fc.constant([{ kind: "nested", index: 0 }]), code });
  const tried = node("choice", { of: fc.tuple(nested, leaf, leaf) });
  return withSamples(
    fc.tuple(tries, tried).map((bodies) => bodies.map((body) => ({ body, isNamed: false }))),
  );
}

/** Choices with many short alternatives, some of which match and then fail in a lookahead, and that share beginnings. */
export function keywordGrammars({ actions }) {
  const letter = fc.constantFrom(..."abcdefgh").map((text) => ({ kind: "mark", text }));
  const item = fc.oneof(
    letter,
    letter,
    node("terminal", { index: fc.nat(TERMINALS.length - 1) }),
    node("later", { index: ruleIndex }),
    node("nested", { index: ruleIndex }),
  );
  const look = node("prefix", { of: letter, operator: fc.constantFrom("!", "&") });
  const items = fc
    .tuple(item, fc.array(fc.oneof(item, look), { minLength: 1, maxLength: 2 }))
    .map((parts) => parts.flat());
  const alternative = fc.oneof(
    node("sequence", { of: items, plucks: fc.nat(1) }),
    node("action", { of: items, code: fc.constantFrom(...actions) }),
  );
  const body = node("choice", { of: fc.array(alternative, { minLength: 2, maxLength: 14, size: "max" }) });
  return withSamples(fc.array(rule(body), { minLength: 2, maxLength: 2 }));
}

/** Levels of operators that each look past the same blanks, with and without their failures muted. */
export function ladderGrammars(code) {
  const blanks = { kind: "later", index: 0 };
  const level = fc
    .tuple(
      expressions(code, () => []),
      fc.nat(2),
      fc.boolean(),
    )
    .map(([operand, index, isMuted]) => {
      const step = { kind: "action", of: [blanks, { kind: "terminal", index }, operand], code: "return X;" };
      const loop = { kind: "suffix", operator: "*", of: step };
      return isMuted ? { kind: "prefix", operator: "&", of: loop } : loop;
    });
  const ladder = node("sequence", {
    of: fc.array(level, { minLength: 4, maxLength: 5 }),
    plucks: fc.constant(0),
  });
  const comment = {
    kind: "sequence",
    plucks: 0,
    of: [
      { kind: "mark", text: "#" },
      { kind: "suffix", operator: "*", of: { kind: "mark", text: "é" } },
    ],
  };
  const gap = {
    kind: "suffix",
    operator: "*",
    of: { kind: "choice", of: [{ kind: "mark", text: " " }, comment] },
  };
  return withSamples(ladder.map((body) => [body, gap].map((each) => ({ body: each, isNamed: false }))));
}

/**
 * The first rule grows: directly, through the second, or behind something optional. Each step begins with a mark
 * that nothing else does, so that the textbook algorithm and ours have to agree.
 */
export function leftRecursiveGrammars(code) {
  const operand = expressions(code, () => []);
  const action = fc.constantFrom(...code.actions);
  const mark = (text) => fc.constant({ kind: "mark", text });
  const left = fc.constant({ kind: "left", index: 0 });
  const step = (text) =>
    fc.oneof(
      node("action", { of: fc.tuple(left, mark(text), operand), code: action }),
      node("sequence", { of: fc.tuple(left, mark(text)), plucks: fc.nat(3) }),
      node("action", { of: fc.tuple(fc.constant({ kind: "empty" }), left, mark(text)), code: action }),
    );
  const base = node("action", { of: fc.tuple(mark("0"), fc.oneof(operand, mark("0"))), code: action });
  const first = node("choice", {
    of: fc.tuple(step("+"), fc.oneof(step("*"), fc.constant({ kind: "left", index: 1 })), base),
  });
  // The second rule is entered only from the first.
  const isolate = (tree) =>
    JSON.parse(
      JSON.stringify(tree, (_, each) =>
        each?.kind === "later"
          ? { kind: "mark", text: "c" }
          : each?.kind === "nested"
            ? { ...each, index: 0 }
            : each,
      ),
    );
  return withSamples(
    fc
      .tuple(first, step("-"))
      .map((bodies) => bodies.map((body) => ({ body: isolate(body), isNamed: false }))),
  );
}

function toCase({ rules, dice }) {
  const text = `${INITIALIZER}\n${rules.map(({ body, isNamed }, index) => `R${index}${isNamed ? ` "rule ${index}"` : ""} = ${write(body, index, rules.length)}`).join("\n")}\n`;
  const roll = (sides) => dice.next().value % sides;
  const derived = Array.from({ length: 10 }, () => derive(rules[0].body, 0, rules, roll, 5).slice(0, 12));
  const damaged = derived.flatMap((input) => {
    const at = roll(input.length + 1);
    return [input.slice(0, at), input.slice(0, at) + "abc()é"[roll(6)] + input.slice(at + roll(2))];
  });
  return {
    text,
    inputs: [...new Set([...derived, ...damaged, "", "a", "b", "ab"])],
    [fc.toStringMethod]: () => text,
  };
}

/** A plain reference leads only to a later rule, so that recursion is never on the left unless it is meant to be. */
const laterRule = (index, from, count) =>
  from + 1 < count ? from + 1 + (index % (count - from - 1)) : undefined;

function write(root, from, count) {
  let serial = 0;
  const fill = (code, labels) =>
    code.replaceAll(/\bX\b/g, labels.at(-1) ?? "null").replaceAll(/\bY\b/g, labels[0] ?? "null");
  return (function visit(tree, labels) {
    const part = (each, scope = labels) => `(${visit(each, scope)})`;
    const labeled = (items, scope) =>
      items.map((item) => {
        const [text, label] = [part(item, [...scope]), `v${serial++}`];
        scope.push(label);
        return `${label}:${text}`;
      });
    switch (tree.kind) {
      case "terminal":
        return TERMINALS[tree.index][0];
      case "mark":
        return `"${tree.text}"`;
      case "empty":
        return '""';
      case "later":
        return laterRule(tree.index, from, count) === undefined
          ? '"c"'
          : `R${laterRule(tree.index, from, count)}`;
      case "nested":
        return `"(" r${serial++}:R${tree.index % count} ")" { return r${serial - 1}; }`;
      case "left":
        return `R${tree.index % count}`;
      case "choice":
        return tree.of.map((each) => part(each)).join(" / ");
      case "sequence":
        return labeled(tree.of, [...labels])
          .map((item, index) =>
            tree.plucks & (1 << index) && tree.of[index].kind !== "predicate" ? `@${item}` : item,
          )
          .join(" ");
      case "action": {
        const scope = [...labels];
        return `${labeled(tree.of, scope).join(" ")} { ${fill(tree.code, scope)} }`;
      }
      case "suffix":
        return part(tree.of) + tree.operator;
      case "prefix":
        return tree.operator + part(tree.of);
      case "predicate":
        return `${tree.operator}{ ${fill(tree.code, labels)} }`;
      case "range":
        return `${part(tree.of)}|${tree.bounds}${tree.delimiter ? `, ${part(tree.delimiter)}` : ""}|`;
      case "joined": {
        const label = `j${serial++}`;
        return `${label}:${part(tree.of)}${tree.operator} ${tree.code.replaceAll("LIST", label)}`;
      }
      case "tuples": {
        const label = `t${serial++}`;
        const code = TUPLE_READS[tree.code].replaceAll(
          "LIST",
          tree.operator === "*" ? label : `(${label} ? [${label}] : [])`,
        );
        return `${label}:(${tree.of.map((each) => part(each)).join(" ")})${tree.operator} { ${code} }`;
      }
      case "until":
        return `$(!${part(tree.of)} . / ${part(tree.escape)} "b")*`;
      case "recover":
        return `recover<${visit(tree.of, labels)}, ${visit(tree.sync, labels)}>`;
      case "instance":
        return `Twice<${visit(tree.of, labels)}>`;
    }
  })(root, []);
}

/** A text that `tree` is likely to match. */
function derive(tree, from, rules, roll, fuel) {
  const part = (each) => derive(each, from, rules, roll, fuel);
  const enter = (index) =>
    fuel > 0 && index !== undefined ? derive(rules[index].body, index, rules, roll, fuel - 1) : "c";
  const times = (count, separator = "") => Array.from({ length: count }, () => part(tree.of)).join(separator);
  switch (tree.kind) {
    case "terminal":
      return TERMINALS[tree.index][1 + roll(TERMINALS[tree.index].length - 1)];
    case "mark":
      return tree.text;
    case "later":
      return enter(laterRule(tree.index, from, rules.length));
    case "nested":
      return `(${enter(tree.index % rules.length)})`;
    case "left":
      return fuel > 1 ? enter(tree.index % rules.length) : "00";
    case "choice":
      return part(tree.of[roll(tree.of.length)]);
    case "sequence":
    case "action":
      return tree.of.map(part).join("");
    case "tuples":
      return Array.from({ length: roll(3) }, () => tree.of.map(part).join("")).join("");
    case "suffix":
    case "joined":
      return times(roll(tree.operator === "?" ? 2 : 4));
    case "range":
      return times(1 + roll(2), tree.delimiter ? part(tree.delimiter) : "");
    case "instance":
      return times(1 + roll(2));
    case "until":
      return "cbé".slice(roll(4));
    case "prefix":
      return tree.operator === "$" ? part(tree.of) : "";
    case "recover":
      return roll(2) ? part(tree.of) : `é${part(tree.sync)}`;
    default:
      return "";
  }
}

/** All the optional passes half of the time, and otherwise some of them. */
export const somePasses = fc.oneof(fc.constant(undefined), fc.subarray([...OPTIMIZE]));

/** The seed is fixed, so a run can be repeated. `PROPERTY_SEED` and `PROPERTY_SCALE` search further. */
export function runs(count) {
  return {
    seed: Number(process.env.PROPERTY_SEED ?? 20_261),
    numRuns: count * Number(process.env.PROPERTY_SCALE ?? 1),
  };
}
