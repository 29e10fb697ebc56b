// [grammar, the type of its result, ...inputs whose results have to fit]. A type may refer to itself as `Want`.

const NUM = "\nN = d:$[0-9]+ { return Number(d); }";
const LEAF = '\nL = d:[0-9] { return { type: "leaf", value: +d }; }';
const Leaf = '{ type: "leaf"; value: number }';

export const STRUCTURE = {
  "literals and classes": [
    'S = "a" [b] . $"d" "e"i "+"i',
    '["a", string, string, string, string, "+"]',
    "abcdE+",
  ],
  "choice and option": ['S = ("a" / "b") "!"?', '["a" | "b", "!" | null]', "a", "b!"],
  repetition: ['S = "a"* [b]+ "c"|2, ","|', '["a"[], string[], "c"[]]', "bc,c"],
  "one pluck": ['S = "(" @$[a-z]+ ")"', "string", "(ab)"],
  "several plucks": ['S = @"k" "=" @[0-9]', '["k", string]', "k=1"],
  "lookaheads and predicates": [
    'S = &"a" !"b" &{ return true; } .',
    "[undefined, undefined, undefined, string]",
    "a",
  ],
  "empty literal": ['S = "a" / ""', '"a" | ""', ""],
  "recursive tuples": ['S = "(" S* ")" / "x"', '["(", Want[], ")"] | "x"', "(x(x))"],
  "recursion that passes a value on": ['S = "<" @S ">" / "k"', '"k"', "<<k>>"],
  "mutual recursion": ['A = "a" B?\nB = "b" A?', '["a", ["b", Want | null] | null]', "aba"],
  "left recursion": ['S = S "+" [0-9] / [0-9]', '[Want, "+", string] | string', "1+2+3"],
  "rule with parameters": [
    `S = List<N> ";" List<"x">\nList<Item> = Item|1.., ","|${NUM}`,
    '[number[], ";", "x"[]]',
    "1,2;x",
  ],
  "argument that reads a label": [
    `S = n:N @Twice<("x" { return n; })> / w:"w" @Twice<("x" { return w; })>\nTwice<X> = X X${NUM}`,
    undefined,
    "1xx",
    "wxx",
  ],
  "recover under parse": ['S = recover<"a", ";">*', '"a"[]', "aa"],
};

export const CODE = {
  "no return": ['S = "a" { }', "undefined", "a"],
  "a path without a return": [`S = n:N { if (n > 1) return n; }${NUM}`, "number | undefined", "1", "2"],
  "error ends a path": [`S = n:N { if (n > 1) return n; error("small"); }${NUM}`, "number", "2"],
  "a helper that throws": [
    `{ function fail() { throw new Error(); } }\nS = n:N { if (n) return n; fail(); }${NUM}`,
    "number",
    "2",
  ],
  "failing a match": ['S = c:. { return c === "a" ? 1 : peg$FAILED; }', "number", "a"],
  "recursive tree": [
    `S = "(" left:S right:S ")" { return { type: "pair", left, right }; } / L${LEAF}`,
    `{ type: "pair"; left: Want; right: Want } | ${Leaf}`,
    "(1(23))",
  ],
  "arithmetic through recursion": [`S = a:N "+" b:S { return a + b; } / N${NUM}`, "number", "1+2"],
  "strings through recursion": ['S = "(" a:S b:S ")" { return a + b; } / [a-z]', "string", "(ab)"],
  "left-recursive tree": [
    `S = left:S "-" right:L { return { type: "sub", left, right }; } / L${LEAF}`,
    `{ type: "sub"; left: Want; right: ${Leaf} } | ${Leaf}`,
    "1-2-3",
  ],
  "reduce that builds a tree": [
    `S = head:L tail:([+-] L)* { return tail.reduce((left, [op, right]) => ({ op, left, right }), head); }${LEAF}`,
    `{ op: string; left: Want; right: ${Leaf} } | ${Leaf}`,
    "1+2-3",
  ],
  "loop that builds a tree": [
    `S = h:L t:("+" L)* { var r = h, i; for (i = 0; i < t.length; i++) r = { left: r, right: t[i][1] }; return r; }${LEAF}`,
    `{ left: Want; right: ${Leaf} } | ${Leaf}`,
    "1+2+3",
  ],
  "a helper has a type at each use": [
    `{ function list(head, tail, at) { return [head].concat(tail.map((each) => each[at])); } }
     S = a:N b:("," N)* ";" c:[a-z] d:(" " "," [a-z])* { return { n: list(a, b, 1), s: list(c, d, 2) }; }${NUM}`,
    "{ n: number[]; s: string[] }",
    "1,2;a ,b",
  ],
  "recursive helper": [
    "{ const nest = (n, x) => (n > 0 ? nest(n - 1, [x]) : x); }\nS = c:. { return nest(2, c); }",
    "string | Want[]",
    "a",
  ],
  "head and tail": [`S = h:N t:("," @N)* { return [h, ...t]; }${NUM}`, "number[]", "1,2"],
  "mixed array literal": [`S = k:[a-z] n:N { return [k, n]; }${NUM}`, "[string, number]", "a1"],
  "concat of other items": [`S = h:[a-z] t:N* { return [h].concat(t); }${NUM}`, "(string | number)[]", "a1"],
  "an index that may miss": ["S = cs:[a-z]* { return cs[0]; }", "string | undefined", "", "a"],
  "an index that cannot miss": ["S = cs:[a-z]+ { return [cs[0], cs[cs.length - 1]]; }", "string[]", "a"],
  "the first character": [
    "S = a:$[a-z]+ b:$[0-9]* { return [a[0], b[0]]; }",
    "[string, string | undefined]",
    "a",
  ],
  "an index that is guarded": [
    "S = cs:[a-z]* { return cs.length > 0 ? cs[0] : null; }",
    "string | null",
    "",
    "a",
  ],
  defaults: [
    `S = a:N? ";" b:N? ";" c:N? { return [a ?? 0, b || 0, c !== null ? c : 0]; }${NUM}`,
    "number[]",
    ";;",
  ],
  "optional chain": [`S = l:L? { return l?.value; }${LEAF}`, "number | undefined", "", "1"],
  "&& keeps the falsy value": [`S = l:L? { return l && l.type; }${LEAF}`, '"leaf" | null', "", "1"],
  "exhaustive switch": [
    'S = o:("+" / "-") { switch (o) { case "+": return 1; case "-": return 2; } }',
    "number",
    "-",
  ],
  "switch with a gap": [
    'S = o:("+" / "-") { switch (o) { case "+": return 1; } }',
    "number | undefined",
    "-",
  ],
  "narrowing by a tag": [
    `S = x:(L / "w" { return { type: "word", text: text() }; }) { return x.type === "leaf" ? x.value : x.text; }${LEAF}`,
    "number | string",
    "1",
    "w",
  ],
  "narrowing by typeof": [
    `S = x:(N / [a-z]) { return typeof x === "string" ? x.length : x; }${NUM}`,
    "number",
    "a",
  ],
  filters: [
    `S = xs:(N / "," { return null; })* { return [...xs.filter(Boolean), ...xs.filter((x) => x !== null)]; }${NUM}`,
    "number[]",
    "1,2",
  ],
  flattening: [
    `S = xs:(N ("," @N)* ";")* { return [xs.flat(Infinity), [].concat.apply([], xs.map((x) => x[1]))]; }${NUM}`,
    '[(number | ";")[], number[]]',
    "1,2;",
  ],
  "spread keeps a union apart": [
    `S = x:(L / "w" { return { type: "word" }; }) { return { ...x, at: offset() }; }${LEAF}`,
    '{ type: "leaf"; value: number; at: number } | { type: "word"; at: number }',
    "w",
  ],
  "spread of something optional": [
    `S = l:L? { return { value: "none", ...l }; }${LEAF}`,
    `{ value: "none" } | ${Leaf}`,
    "",
    "1",
  ],
  "conditional spread": [
    "S = c:.? { return { ...(c && { c }), ...(c ? { n: 1 } : {}) }; }",
    "{ c?: string; n?: number }",
    "",
    "a",
  ],
  "rest of a pattern": [
    `S = l:L { const { type, ...others } = l; return others; }${LEAF}`,
    "{ value: number }",
    "1",
  ],
  "object by keys": [
    `S = ps:([a-z] N)* { const o = {}; for (const [k, v] of ps) o[k] = v; return o; }${NUM}`,
    "Record<string, number>",
    "a1",
  ],
  "Object.fromEntries": [
    `S = ps:([a-z] N)* { return Object.fromEntries(ps); }${NUM}`,
    "Record<string, number>",
    "a1",
  ],
  "Map and Set": [
    `S = ps:([a-z] N)* { const s = new Set(); s.add(1); return { m: new Map(ps), s }; }${NUM}`,
    "{ m: Map<string, number>; s: Set<number> }",
    "a1",
  ],
  locations: [
    "S = . { return { at: location().start.line, span: range().end, text: text() }; }",
    "{ at: number; span: number; text: string }",
    "a",
  ],
  bigint: ["S = d:$[0-9]+ { return BigInt(d) * 2n; }", "bigint", "2"],
  "try and catch": [
    "S = d:$.+ { try { var n = BigInt(d); } catch { } return n; }",
    "bigint | undefined",
    "1",
    "x",
  ],
  "labelled break": [
    "S = cs:.* { let r = 0; outer: for (const c of cs) { for (;;) { r = c; break outer; } } return r; }",
    "number | string",
    "",
    "a",
  ],
  "functions in the result": [
    `S = n:N { return { n, get: () => n, twice() { return this.n * 2; } }; }${NUM}`,
    "{ n: number; get(): number; twice(): number }",
  ],
  promises: [
    "{ const later = async (x) => x; }\nS = c:. { return (async () => later([await later(c)]))(); }",
    "Promise<string[]>",
  ],
  "an initializer that returns": ['{ if (input === "") return null; }\nS = "a"', '"a" | null', "", "a"],
  "as const": ['S = "a" { return [1, 2] as const; }', "[number, number]", "a"],
  annotations: [
    '{{ interface Word { word: string }\nconst make = (word: string): Word => ({ word }); }}\nS = a:. b:. { const list: string[] = []; return [make(a), list, b as "b"]; }',
    '[{ word: string }, string[], "b"]',
    "ab",
  ],
  "JSON.stringify of an item that may be missing": [
    "S = cs:.* { return JSON.stringify(cs[1]); }",
    "string | undefined",
    "a",
  ],
  "a replacer that writes a variable": [
    "S = cs:.* { let n = null; JSON.stringify(cs, (key, value) => { n = 1; return value; }); return n; }",
    "number | null",
    "a",
  ],
  "an async callback, which filters nothing": [
    'S = c:"a"? { return [c].filter(async (x) => x); }',
    '("a" | null)[]',
    "",
  ],
  "a parameter named rest": [
    "S = . { return (rest, ...others) => 1; }",
    "(a: unknown, ...b: unknown[]) => number",
  ],
};

export const IDIOMS = {
  "Object.assign with a spread of sources": [
    'S = ms:("b" { return { b: true }; } / "i" { return { i: true }; })* { return Object.assign({ b: false, i: false }, ...ms); }',
    "{ b: boolean; i: boolean }",
    "",
    "bi",
  ],
  "Object.assign through apply": [
    `S = l:L { Object.assign.apply({}, [l, { value: "x" }]); return l.value; }${LEAF}`,
    undefined,
    "1",
  ],
  "Object.assign to a variable that was null": [
    "{ let last = null; }\nS = A { return Object.assign(last, { b: 1 }); }\nA = c:. { last = { c }; }",
    "{ c: string; b?: number }",
    "a",
  ],
  "arguments from a spread that may be empty": [
    "S = cs:.* { return [[1].fill(...cs), Array.from([1], ...[undefined]), [[[1]]].flat(...[2])]; }",
    undefined,
    "",
    "a",
  ],
  "fill with no value": ["S = . { return [1].fill(); }", "(number | undefined)[]", "a"],
  "a spread behind && on something unknown": [
    "S = w:$.+ { const more = options.more && { more: 1 }; return { w, ...(options.sized && { size: 1 }), ...more }; }",
    "{ w: string; size?: number } | { w: string; size?: number; more: number }",
    "a",
  ],
  "a property named like a method of arrays": [
    'S = x:("(" @S* ")" / t:[a-z] { return { t }; }) m:"!"? { if (m) x.join = "inner"; return x; }',
    undefined,
    "(a(b))",
    "a!",
  ],
  "a property named like a method of objects": [
    'S = c:. { const o = { c }; if (c === "a") o.toString = 1; return o; }',
    "{ c: string; toString?: number | Function }",
    "a",
    "b",
  ],
  "a property of an array, by a key that is not known": [
    "S = cs:.* { cs.size = 1; return cs[text()]; }",
    "string | number | undefined",
    "size",
    "0",
  ],
  "a method that is put on an array": ["S = cs:.* { cs.first = () => 1; return cs.first(); }", "number", "a"],
  "split with a group that may be skipped": [
    "S = t:$.+ { return t.split(/(a)|(b)/); }",
    "(string | undefined)[]",
    "1a2",
  ],
  "split with groups that always match": [
    "{ const blank = /\\s+|[(]/; }\nS = t:$.+ { return [t.split(/(a|b)/), t.split(blank), t.split(/(?:x)?,/)]; }",
    "string[][]",
    "1a2",
  ],
  "split with a pattern that is not known": [
    "S = t:$.+ { return t.split(new RegExp(t)); }",
    "(string | undefined)[]",
    "(x)?",
  ],
  "an array with holes": ["S = . { return [...new Array(2)]; }", "undefined[]", "a"],
  "an array whose holes are filled": [
    "S = cs:.* { const r = new Array(cs.length); for (let i = 0; i < cs.length; i++) r[i] = 1; return [r, Array(2).fill(0)]; }",
    "number[][]",
    "a",
  ],
  "a loop that starts before the first item": [
    "S = cs:.* { const r = []; for (let i = -1; i < cs.length; i++) r.push(cs[i]); return r; }",
    "(string | undefined)[]",
    "a",
  ],
  "a var that is read before its declaration": [
    "S = . { const get = () => n; const early = get(); var n = 1; return [early, get()]; }",
    "[number | undefined, number]",
    "a",
  ],
  "a value that a catch changes": [
    `S = l:L { try { throw l; } catch (e) { e.value = "x"; } return l.value; }${LEAF}`,
    "unknown",
    "1",
  ],
  "a variable that valueOf writes": [
    'S = . { let seen = 0; const o = { valueOf() { seen = "yes"; return 1; } }; +o; return seen; }',
    'number | "yes"',
    "a",
  ],
  "a variable that a getter writes": [
    'S = . { let seen; const o = { get x() { seen = "yes"; } }; seen = 0; o.x; return seen; }',
    undefined,
    "a",
  ],
  "a variable that a static block writes": [
    'S = . { let seen = 0; class C { static { seen = "yes"; } } return seen; }',
    undefined,
    "a",
  ],
  "a null that is overwritten at once": [
    "S = c:. { const node = { c: null, n: 1 }; node.c = c; return node; }",
    "{ c: string; n: number }",
    "a",
  ],
  "a shared variable that has just been assigned": [
    "{ let last = null; }\nS = c:. { last = { c }; last.c = c; return last; }",
    "{ c: string }",
    "a",
  ],
  "a shared variable that a call may have assigned": [
    "{ let last = null; const reset = () => { last = null; }; }\nS = c:. { last = c; reset(); return last; }",
    "string | null",
    "a",
  ],
  "a constructor function": [
    '{ function P(x) { if (!(this instanceof P)) return new P(x); this.x = x; if (x === "a") this.a = true; } }\nS = c:. { return [new P(c), new P(1).x]; }',
    "[{ x: string; a?: true }, number]",
    "a",
    "b",
  ],
  "constructors that inherit": [
    `{ function Base(type) { this.type = type; }
       Base.prototype.mark = function () { this.marked = true; return this; };
       Base.prototype.marked = false;
       function Word(text) { Base.call(this, "word"); this.text = text; }
       Word.prototype = Object.create(Base.prototype); }
     S = c:. { return c === "a" ? new Word(c).mark() : null; }`,
    '{ type: "word"; text: string; marked?: boolean } | null',
    "a",
  ],
  "a constructor that returns another object": [
    "{ function P(x) { this.y = 1; return { x }; } }\nS = c:. { return new P(c); }",
    "{ x: string }",
    "a",
  ],
  "a constructor that copies properties": [
    '{ function Node(more) { this.id = 1; for (var key in more) this[key] = more[key]; } }\nS = c:. { return new Node({ type: "s", c }); }',
    '{ id: number; type?: "s"; c?: string }',
    "a",
  ],
  "a prototype that untyped code may change": [
    "{ function P() { this.x = 1; } options.extend?.(P); }\nS = . { return [new P().x, new P().y]; }",
    "[number, unknown]",
    "a",
  ],
};

export const MUTATION = {
  "push of another type": ["S = cs:[a-z]* { cs.push(1); return cs; }", "(string | number)[]", "a"],
  "a tuple that grows": ['S = t:("a" "b") { t.unshift(0); return t; }', '("a" | "b" | number)[]', "ab"],
  "a tuple that is reversed": ['S = t:("a" "b") { t.reverse(); return t; }', '("a" | "b")[]', "ab"],
  "a list that shrinks": ["S = cs:[a-z]+ { cs.pop(); return cs[0]; }", "string | undefined", "a"],
  "a property of another type": [
    `S = l:L { l.value = "x"; return l; }${LEAF}`,
    '{ type: "leaf"; value: number | "x" }',
    "1",
  ],
  "a new property": [
    `S = l:L { if (l.value) l.big = true; return l; }${LEAF}`,
    '{ type: "leaf"; value: number; big?: true }',
    "0",
    "1",
  ],
  "properties added at once": [
    'S = c:. { const o = {}; o.a = c; o.b = 1; if (c === "x") o.c = 1; return o; }',
    "{ a: string; b: number; c?: number }",
    "a",
  ],
  "properties added at once by a helper": [
    '{ function tag(type, node) { node.type = type; return node; } }\nS = c:. { const o = Object.create(null); o.c = c; return tag("s", { o }); }',
    '{ type: "s"; o: { c: string } }',
    "a",
  ],
  "a deleted property": [
    `S = l:L { delete l.value; return l; }${LEAF}`,
    '{ type: "leaf"; value?: number }',
    "1",
  ],
  "through an alias, in a helper": [
    `{ function each(list, f) { for (const x of list) f(x); } }\nS = ls:L+ { const same = ls; each(same, (x) => { x.type = "seen"; }); return ls; }${LEAF}`,
    '{ type: "leaf" | "seen"; value: number }[]',
    "12",
  ],
  "in a predicate": [
    `S = @l:L &{ l.value = null; return true; }${LEAF}`,
    '{ type: "leaf"; value: number | null }',
    "1",
  ],
  "from a later rule, through a variable": [
    `{ let last; }\nS = @A B\nA = l:L { return (last = l); }\nB = "!" { last.value = "!"; }${LEAF}`,
    '{ type: "leaf"; value: number | "!" }',
    "1!",
  ],
  "Object.assign": [
    `S = l:L { Object.assign(l, { value: "x" }); return l; }${LEAF}`,
    '{ type: "leaf"; value: number | "x" }',
    "1",
  ],
  "a variable of the initializer": [
    '{ let state = 0; }\nS = ("a" { state = "a"; })? { return state; }',
    'number | "a"',
    "",
    "a",
  ],
  "a variable that a callback writes": [
    "S = cs:.* { let last = null; cs.forEach((c) => { last = c; }); return last; }",
    "string | null",
    "",
    "a",
  ],
  "a label that is reassigned": ["S = d:$[0-9]+ { d = Number(d); return d; }", "number", "1"],
  "a method of a class": [
    '{ let seen = 0; class C { mark() { seen = "yes"; } } }\nS = . { new C().mark(); return seen; }',
    'number | "yes"',
    "a",
  ],
  "untyped code, beside what it cannot reach": [
    `S = a:L b:$. { options.visit?.(a); return { a, b }; }${LEAF}`,
    "{ a: Record<string, unknown>; b: string }",
    "1x",
  ],
  "untyped code, where nothing shows it": [
    `S = a:A b:L { return [a, b]; }\nA = l:L { return String(options.show?.(l)); }${LEAF}`,
    `[string, ${Leaf}]`,
    "12",
  ],
  "an assignment that moves its own target": [
    "S = c:. { const first = { c }; let last = first; last.next = last = { end: true }; return first; }",
    "{ c: string; next?: { end: true } }",
    "a",
  ],
  "delete through an optional chain": [
    "S = c:. { const o = { c, n: 1 }; delete o?.n; return o; }",
    "{ c: string; n?: number }",
    "a",
  ],
  "a length that is tested before a pop": [
    'S = cs:.* { if (cs.length > 0) { cs.pop(); return cs[cs.length - 1]; } return ""; }',
    "string | undefined",
    "a",
  ],
  "a read that comes before the pop": [
    'S = cs:.* { if (cs.length > 0) { const top = cs[cs.length - 1]; cs.pop(); return top; } return ""; }',
    "string",
    "a",
  ],
  "a pop in a loop inside the test": [
    "S = cs:.* { const r = []; if (cs.length) while (r.length < 2) { r.push(cs[0]); cs.pop(); } return r; }",
    "(string | undefined)[]",
    "a",
  ],
  "a counter that the loop's body moves": [
    'S = cs:.* { const r = []; for (let i = 0; i < cs.length; i++) { if (cs[i] === "%") i++; r.push(cs[i]); } return r; }',
    "(string | undefined)[]",
    "a%",
  ],
  "a length that is taken before the loop shortens it": [
    "S = cs:.* { const r = []; for (let i = 0, n = cs.length; i < n; i++) { r.push(cs[i]); cs.pop(); } return r; }",
    "(string | undefined)[]",
    "ab",
  ],
};

export const UNKNOWN = {
  "JSON.parse": ["S = t:$.+ { return JSON.parse(t); }", "unknown", "1"],
  "one part of an object": [
    "S = t:$.+ { return { t, option: options.x }; }",
    "{ t: string; option: unknown }",
    "1",
  ],
  "a sum with something unknown": [`S = n:N { return n + (options.x ?? 1); }${NUM}`, "number | string", "1"],
  "a getter": ["S = c:. { return { c, get d() { return 1; } }; }", "{ c: string; d: unknown }", "a"],
  "more calls than can be followed": [
    `{ ${Array.from(
      { length: 9 },
      (_, i) =>
        `const f${i} = (x) => ${Array(6)
          .fill(`f${i + 1}(x)`)
          .join(" && ")};`,
    ).join("\n")} const f9 = (x) => x; }
     S = a:A n:N { return { a, n }; }\nA = c:. { return f0(c); }${NUM}`,
    "{ a: unknown; n: number }",
  ],
  arguments: ["S = c:. { return arguments[0]; }", "unknown", "a"],
};

export const DECLARED = {
  "wins over inference": [
    "/** @type {Map<string, number>} */\nS = t:$.* { return JSON.parse(t); }",
    "Map<string, number>",
  ],
  "reaches labels": [
    'S = v:V { return v.n; }\n/**\n * A value.\n * @type {{ n: number,\n *   s?: "}" }}\n */\n// why not\nV = t:$.+ { return JSON.parse(t); }',
    "number",
    '{"n":1}',
  ],
  "names a type of the initializer": [
    '{ type Id = `#${string}`; }\n/** @type {Id[]} */\nS = $("#" [a-z])*',
    "`#${string}`[]",
  ],
  "names rules": [
    `/** @type {N | S[]} */\nS = t:$.+ { return JSON.parse(t); }${NUM}`,
    "number | Want[]",
    "[1]",
  ],
  "any is unknown": ["/** @type {any[]} */\nS = .*", "unknown[]", "a"],
  "is not taken from the rule before": ['S = @B\n/** @type {number} */\nA = "a"\nB = "b"', '"b"', "b"],
};

export const LIBRARY = {
  "ast.ts": `export interface Pair<T> { kind: "pair"; left: T; right: T }
    export type Shape = { kind: "dot"; size: number } | { kind: "name"; name: string };
    export class Token { constructor(public text: string) {} upper() { return new Token(this.text); } }
    export const pair = <T>(left: T, right: T): Pair<T> => ({ kind: "pair", left, right });
    export declare function shape(text: string): Shape;
    export declare function shapes(text: string): ReadonlySet<Shape>;
    export declare function mark(node: object): void;
    export declare function loose(value: unknown): any;
    export declare function fail(message: string): never;
    export declare function convert(value: string): number;
    export declare function convert(value: number): string;
    export declare function mapAll<A, B>(items: A[], f: (item: A) => B): B[];
    export type Box<T> = { content: T };
    export declare function box<T>(content: T): Box<T>;
    interface RegExp { mine: true }
    interface Unexported { n: number }
    export declare function mine(): RegExp[];
    export declare function unexported(): Unexported;
    export const Kind = { Word: "word" } as const;`,
  "legacy.d.cts": "declare function count(text: string): number;\nexport = count;",
  "globals.d.ts": "declare function ambient(): symbol;",
};

const using = (names, rules) => `{{ import { ${names} } from "./ast"; }}\n${rules}`;
const ast = 'import("./ast")';

/** These take TypeScript. */
export const ASKED = {
  "standard library": [
    "S = t:$.+ { return [new Date(t).getTime(), t.match(/a/), new Uint8Array(1)]; }",
    "[number, RegExpMatchArray | null, Uint8Array<ArrayBuffer>]",
  ],
  "helper from the initializer": [
    "{{ const when = (s: string) => new Date(s); }}\nS = t:$.+ { return when(t); }",
    "Date",
    "2020",
  ],
  "imported function": [using("shape", "S = t:$.+ { return shape(t); }"), `${ast}.Shape`],
  "imported namespace": [
    '{{ import * as ast from "./ast"; }}\nS = t:$.+ { return new ast.Token(t).upper(); }',
    `${ast}.Token`,
  ],
  "types that their module does not export": [
    using("mine, unexported", "S = . { return [mine(), unexported(), unexported().n]; }"),
    "[{ mine: true }[], { n: number }, number]",
  ],
  "imported constant": [using("Kind", "S = . { return { type: Kind.Word }; }"), '{ type: "word" }'],
  overloads: [using("convert", "S = t:$.+ { return [convert(t), convert(t.length)]; }"), "[number, string]"],
  "generic function through recursion": [
    using("pair", `S = "(" a:S "," b:S ")" { return pair(a, b); } / N${NUM}`),
    '{ kind: "pair"; left: Want; right: Want } | number',
  ],
  "generic alias through recursion": [
    using("box", `S = "(" s:S ")" { return box(s); } / N${NUM}`),
    "{ content: unknown } | number",
  ],
  "method through recursion": [
    using("Token", 'S = "(" s:S ")" { return s.upper(); } / c:. { return new Token(c); }'),
    `${ast}.Token`,
  ],
  "callback of a typed function": [
    using("mapAll", "S = cs:.* { return mapAll(cs, (c) => c.length); }"),
    "number[]",
  ],
  "narrowing of a named union": [
    using("shape", 'S = s:P { return s.kind === "dot" ? s.size : s.name; }\nP = t:$.+ { return shape(t); }'),
    "number | string",
  ],
  "parts of named types": [
    using(
      "shape, shapes",
      'S = s:P? { const { kind } = shape(""); return [kind, s && 1, [...shapes("")].concat(shape(""))]; }\nP = t:$.+ { return shape(t); }',
    ),
    `["dot" | "name", number | null, ${ast}.Shape[]]`,
  ],
  "indexing named types": [
    using("Kind", "S = t:$.+ { const m = t.match(/(a)/); return [m?.[1], Kind[t], m && m[t.length]]; }"),
    '[string | undefined, "word" | undefined, string | null | undefined]',
  ],
  "spread of a named type": [
    using("pair", "S = c:. { return { ...pair(c, c), c }; }"),
    '{ kind: "pair"; left: string; right: string; c: string }',
  ],
  "a function that never returns": [
    using("fail", 'S = c:. { return c === "a" ? 1 : fail("no"); }'),
    "number",
  ],
  "a call for its effect": [
    using("mark", `S = l:L { mark(l); return l; }${LEAF}`),
    "Record<string, unknown>",
  ],
  "any from a typed module": [
    using("loose", "S = c:. { return { c, v: loose(c) }; }"),
    "{ c: string; v: unknown }",
  ],
  "a missing module": [
    '{{ import { f } from "./missing"; }}\nS = c:. { return { c, v: f(c) }; }',
    "{ c: string; v: unknown }",
  ],
  require: [
    '{ const count = require("./legacy.cjs"), { shape } = require("./ast"); }\nS = c:. { return [count(c), shape(c)]; }',
    `[number, ${ast}.Shape]`,
  ],
  "a global of the project": ["S = . { return ambient(); }", "symbol"],
  "a class of the initializer": [
    "{ class Word { constructor(text) { this.text = text; } } }\nS = c:. { return new Word(c); }",
    "{ text: unknown }",
  ],
  "fields that are filled later": [
    '{ class Node { kind = "node"; children = []; parent = null; depth = 0; tags = ["a"]; } }\nS = cs:.+ { const n = new Node(); n.children.push(...cs); n.parent = "root"; n.depth = "deep"; return n; }',
    "{ kind: string; children: unknown[]; parent: unknown; depth: unknown; tags: unknown[] }",
    "ab",
  ],
  "fields of a class with annotations": [
    "{ class Node { names: string[] = []; sizes = [1]; children = []; } }\nS = . { return new Node(); }",
    "{ names: string[]; sizes: number[]; children: unknown[] }",
    "a",
  ],
  "groups that may be skipped": [
    "S = t:$.+ { const m = /(?<a>a)|(b)/.exec(t); if (!m) error(t); return { all: m[0], rest: m.slice(1), a: m.groups?.a, each: [...t.matchAll(/(a)?b/g)].map((x) => [...x]) }; }",
    "{ all: string; rest: (string | undefined)[]; a: string | undefined; each: (string | undefined)[][] }",
    "b",
  ],
  "a property named like a method of arrays, in a question": [
    using("pair", 'S = cs:.* { cs.join = "x"; return pair(cs, cs).kind; }'),
    '"pair"',
  ],
  "builders that come in the options": [
    '/** @options {{ build: typeof import("./ast"); strict?: boolean }} */\n{ const { build } = options; }\nS = c:. { return [build.shape(c), options.build.convert(c), options.strict, options.other]; }',
    `[${ast}.Shape, number, boolean | undefined, unknown]`,
  ],
  "a class that hides a global": ["S = c:. { class Date { c = 1; } return [new Date()]; }", "unknown[]"],
  "a name in both initializers": [
    `{{ import { Token as T } from "./ast"; const top = (c) => new T(c); }}\n{ class T { n = 1; } }\nS = c:. { return [top(c), new T()]; }`,
    `[${ast}.Token, { n: number }]`,
  ],
  "a rule named like a type it gives": ["S = Date\nDate = t:$.+ { return new Date(t); }", "Date"],
  "a declared type that does not exist": ["/** @type {Missing[]} */\nS = .*", "unknown[]"],
};
