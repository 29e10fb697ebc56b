// How code is classified. The property tests show that the classes are safe; these, that they are not too timid.
import { expect, test } from "vitest";
import { allCode, analyzeEffects, readGrammar } from "../src/index.ts";
import { compile } from "../src/public.ts";

const initializer = `{{ import imported from "lib"; }}
{
  var LIMIT = 10, NAMES = { a: "x" }, SPACES = /\\s+/g, STICKY = /a/y, seen = new Set(), count = 0;
  const list = [];
  function node(type, parts) { return Object.assign({ type, at: location() }, parts); }
  function fold(head, tail, step) { var result = head; for (var i = 0; i < tail.length; i++) result = step(result, tail[i]); return result; }
  const mark = (value) => { value.marked = true; };
  const bump = () => ++count;
  const counter = (() => { let n = 0; return () => n++; })();
  // There is no Proxy here.
  const ops = { "+": (a, b) => a + b, pair(a, b) { return [a, b]; } }, mixed = { fine: () => 1, bad: () => count++ };
  const owner = { n: 0, next() { return this.n++; } }, patched = { f: () => 1 };
  patched.f = bump;
  const WORDS = "if else".split(" "), FROZEN = Object.freeze(["if"]), BUILT = new RegExp("^a"), MOVING = new RegExp("a", "g");
  function rest() { return [].slice.call(arguments, 1); }
  function markFirst() { (() => mark(arguments[0]))(); }
  class Pair { constructor(left) { this.left = left; } grow() { count++; } }
  const alias = node, { max } = Math, { fine } = { fine: () => count++ }, kit = { node, mark, bump };
  const tagged = (tag, wrap) => (value) => wrap({ tag, value }), word = tagged("word", (x) => [x]), noisy = tagged("n", bump);
  const marking = ((work) => (value) => work(value))(mark), keeping = ((kept) => (x) => kept.push(x))([]);
  const late = (() => { let last; return (x) => { const was = last; last = x; return was; }; })();
  class Bag { items = []; #size() { return this.items.length; } put(x) { this.items.push(x); return this.#size(); } static of(x) { return new this(x); } }
  class Sack extends Bag { put(x) { return super.put([x]); } }
  class Patched { work() {} }
  Patched.prototype.work = bump;
  class Counted extends Pair { constructor() { super(); count++; } }
  { let hidden = 0; var viaBlock = function () { return hidden++; }; }
}`;

function effectOf(code, label = "[a-z]*") {
  const { program } = readGrammar(`${initializer}\nS = x:(${label}) { ${code} }`);
  return analyzeEffects(program).of(allCode(program)[0]);
}

test.each([
  'return node("word", { text: text(), x });',
  "return fold(null, x, (left, right) => ({ left, right }));",
  'return x.map((each) => NAMES[each] ?? LIMIT).filter(Boolean).join("").replace(SPACES, " ");',
  "const all = []; for (const each of x) all.push(parseInt(each, 10)); return all.sort((a, b) => a - b);",
  "return [].concat.apply([], x);",
  "return new Pair(x);",
  "return ops[x[0]](1, 2) + ops.pair(x, x) + mixed.fine();",
  "return WORDS.includes(x) || FROZEN.includes(x) || BUILT.test(x);",
  "return Object.prototype.hasOwnProperty.call(options, x[0]);",
  "return rest(1, x);",
  'return x.filter((each) => each).join("") + x.flatMap((each) => [each]).at(0) + x.toSorted((a, b) => a - b).at(0);',
  'return Array.from(x, (each) => each).join("");',
  "return [alias(1, x), kit.node(1, x), node.call(null, 1, x)];",
  "return word(x);",
  "const { min } = Math; return min(max(1, 2), Math.abs.apply(null, [1]));",
  "return new Sack().put(x) + Bag.of().put(x);",
  "return seen.has(x) || count > options.limit;",
  'if (!x) error("none"); return JSON.parse(text());',
])("pure: %s", (code) => expect(effectOf(code)).toBe("pure"));

test.each([
  "x.push(1);",
  "return x.reverse();",
  "mark(x);",
  "markFirst(x);",
  "marking(x);",
  "kit.mark(x);",
  "const [first] = x; delete first.a;",
  "const holder = { x }; holder.x.length = 0;",
  "x.slice().forEach(mark);",
  "return fold(null, x, (left, right) => Object.assign(right, { left }));",
  "try { throw x; } catch (caught) { caught.pop(); }",
])("mutating: %s", (code) => expect(effectOf(code)).toBe("mutating"));

test.each([
  "count++;",
  "return mixed[x[0]]();",
  "const { bad } = { bad: mixed.bad }; return bad();",
  "return owner.next();",
  "return patched.f();",
  "return MOVING.test(x);",
  "return arguments[0];",
  "x.forEach(bump);",
  "return fold(null, x, bump);",
  "seen.add(x);",
  "const alias = x.length ? list : []; alias.push(1);",
  "mark(options);",
  "return imported.get(x);",
  "return [...imported];",
  "return x.map(imported);",
  "return counter();",
  "return viaBlock();",
  "return STICKY.test(text());",
  "return new Counted();",
  "return noisy(x);",
  "return keeping(x);",
  "return late(x);",
  "return fine();",
  "return kit.bump();",
  "alias.calls.push(1);",
  "return new Patched().work();",
  "const bag = new Bag(); bag.put = bump; return bag.put();",
  "const bag = new Bag(); bag.items = list; return bag.put(1);",
  "new Pair().grow();",
  "return { join: bump }.join();",
  "const push = [].push; push.call(list, 1);",
  "x.constructor.prototype.extra = 1;",
  "node.calls = 1;",
  "return Math.random() + Date.now();",
  "return new Date();",
  "console.log(x);",
  "return peg$currPos;",
  'return eval("1");',
])("effectful: %s", (code) => expect(effectOf(code)).toBe("effectful"));

test("a label is only as plain as the code that made it", () => {
  expect(effectOf("x.push(1);", '"a" { return list; }')).toBe("effectful");
  expect(effectOf("x.inner.push(1);", '"a" { return { inner: list }; }')).toBe("effectful");
  expect(effectOf("x.extra = 1;", '"a" { return { inner: list }; }')).toBe("mutating");
  expect(effectOf("return x.put(1);", '"a" { return new Bag(); }')).toBe("mutating");
  expect(effectOf("return x.put(1);", '"a" { return options.bag; }')).toBe("effectful");
  expect(effectOf("return x.join();", '"a" { return { join: bump }; }')).toBe("effectful");
  expect(effectOf("return x.map((each) => each);", '("a" { return imported(); })*')).toBe("pure");
});

test("a getter with an effect makes reading an effect", () => {
  const effect = (getter) => {
    const { program } = readGrammar(
      `{ let n = 0; const o = { get next() { return ${getter}; } }; }\nS = "a" { return o.next; }`,
    );
    return analyzeEffects(program).of(allCode(program)[0]);
  };
  expect([effect("n++"), effect("1")]).toEqual(["effectful", "pure"]);
});

test.each(["toString", "to\\u0053tring", '"\\x74oString"'])(
  "so does a conversion that is spelt %s",
  (name) => {
    const { program } = readGrammar(
      `{ let n = 0; const o = { ${name}() { return n++; } }; }\nS = "a" { return "" + o; }`,
    );
    expect(analyzeEffects(program).of(allCode(program)[0])).toBe("effectful");
  },
);

test.each([
  ["an effect inside the rule", 'E = F "!" / F\nF = "(" @E ")" / [a-z] { options.n++; }', 2],
  [
    "an effect after a shared opening",
    'F = Pair / Open F ")" / Name\nPair = "(" Two ")"\nTwo = F "," F\nOpen = "("\nName = [a-z] { options.n++; }',
    5,
  ],
  ["an effect between the tries", 'E = F &{ return options.n++; } "!" / F\nF = "(" @E ")" / [a-z]', 1],
  [
    "a mutation between the tries",
    'E = M "!" / F\nM = f:F { f.seen = true; }\nF = "(" e:E ")" { return { e }; } / [a-z] { return {}; }',
    2,
  ],
])("%s is reported, unless the cache is on", (_, grammar, line) => {
  const warnings = (options) =>
    compile(grammar, options).diagnostics.filter(({ code }) => code === "exponential-time");
  expect(
    warnings().map(({ message, notes }) => [
      /rule "(\w)"/.exec(message)[1],
      notes.at(-1).location.start.line,
    ]),
  ).toEqual([["F", line]]);
  expect(warnings({ cache: true })).toEqual([]);
});

test.each([
  'S = E { options.n++; }\nE = F "!" / F\nF = "(" @E ")" / [a-z]',
  'E = "(" @E ")" / "[" @E "]" / [a-z] { options.n++; }',
  'E = f:F "!" { f.seen = true; return f; } / F\nF = "(" e:E ")" { return { e }; } / [a-z] { return {}; }',
])("code that does not block reuse is not: %j", (grammar) => {
  expect(compile(grammar).diagnostics).toEqual([]);
});
