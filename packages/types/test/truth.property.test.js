// Random grammars, whose code builds, shares and changes values in random ways. What they give has to fit their types.
import { inspect } from "node:util";
import { readGrammar } from "@pegsmith/core";
import { Annotations, Inference } from "@pegsmith/core/infer";
import { generate } from "@pegsmith/core/public";
import fc from "fast-check";
import { expect, test } from "vitest";
import { solve } from "../src/index.ts";

/** `$` stands for an expression, `V` for a variable and `#` for a statement. */
const EXPRESSIONS = `[$]; [$, $]; [...$, $]; ({ p: $ }); ({ p: $, q: $ }); ({ ...$, q: $ }); ({ ...$, ...$ }); ({ [String($)]: $ });
  V.p; V?.q; V?.p?.q; V[0]; V[1]; V.length; V[V.length - 1]; ($ + $); ($ * $); (- $); ($ || $); ($ && $); ($ ?? $); ($ ? $ : $);
  (V ? V : $); (V === null ? $ : V); (V == null ? V : $); (V !== "a" ? $ : V); (typeof V === "string" ? V : $);
  (typeof V !== "object" ? $ : V); (Array.isArray(V) ? V : $); (V.p ? V.p : V); (V.p === 1 ? V : $); (V.length ? V[0] : $);
  (V = $); (V ||= $); (V.p = $); [$].concat($); V.concat($); V.slice(1); V.pop(); V.shift(); V.flat(); V.reverse(); V.at(0);
  V.map((x) => $); V.flatMap((y) => $); V.filter((x) => x); V.filter((x) => $); V.find((y) => $); V.reduce((x, y) => $, $);
  V.reduce((x, y) => $); V.splice(0, 1, $); V.fill($); Object.values($); Object.entries($); Object.assign($, $);
  Object.assign({}, $, $); Object.fromEntries([[$, $]]); Array.from($); [...new Set([$, $])]; new Map([[1, $]]).get(1);
  same($); wrap($); touch($); twice((x) => $, $); (({ p, ...x }) => $)($); (([x, y = 1]) => $)($); options.touch($);
  Object.assign({ p: $, q: $ }, ...[$, $]); Object.assign({ p: 0 }, ...V); ({ ...(options.flag && { p: $ }), ...($ && $) }); (options.flag && $);
  new Pair($, $); new Pair($, $).swap(); new Sub($); new Sub($).r; new Copy($); Object.create($).p; extend($, $); V.join; V.fill(...V);
  String($).split(/(a)|(1)/); String($).split(/(a|1)/); [...Array(2)]; Array.from($, ...[]); (kept = $, reset(), kept)`;
const STATEMENTS = `V = $ | V.p = $ | V.q = $ | V[0] = $ | V[String($)] = $ | V.push($) | V.unshift($) | V.length = 0 | $ |
  V.join = $ | kept = $; V.p = $ | try { throw V; } catch (e) { e.p = $; } | { const o = { p: null }; o.p = $; V = o; } |
  delete V.p | V += $ | if ($) return $ | if (!V) return V | if (V.p) { # } else { # } | for (y of [...$]) { # } |
  for (x in $) { # } | for (let i = 0; i < 2; i++) { # } | V.forEach((y) => { # }) | try { # # } catch { # } |
  switch (V) { case "a": # case null: # break; default: # } | do { # if ($) break; # } while (false)`;
const LEAVES = ["V", "V", "V", "V", "1", '"a"', '""', "null", "[]", "({})", "true"];

function fill(template, parts) {
  const holes = template.match(/[$#V]/g) ?? [];
  return fc.tuple(...holes.map((hole) => parts[hole])).map((values) => {
    let index = 0;
    return template.replace(/[$#V]/g, () => values[index++]);
  });
}

const V = fc.constantFrom("a", "a", "b", "b", "x", "y", "kept");
const oneOf = (templates, parts) => fc.oneof(...templates.map((each) => fill(each, parts)));
const leaf = oneOf(LEAVES, { V });
const deeper = ($) => fc.oneof(leaf, oneOf(EXPRESSIONS.split(/;\s*/), { V, $ }));
const $ = deeper(deeper(leaf));
const statementOf = (inner) =>
  oneOf(STATEMENTS.split(/ \|\s+/), { V, $, "#": inner }).map((text) => `${text};`);
const statement = statementOf(statementOf(fc.constant("")));

const action = fc
  .tuple(fc.array(statement, { maxLength: 3 }), $)
  .map(([statements, result]) => `{ var x, y; ${statements.join(" ")} return ${result}; }`);
const operand = fc.constantFrom("A", "B", "A?", "B*", "(A B)", "Data", "Data+", "(Data Data)", "Data?");

const grammars = fc.tuple(operand, operand, action, action, action).map(
  ([a, b, ...actions]) => `{
    let kept = [];
    const same = (v) => v, wrap = (v) => ({ p: v }), twice = (f, v) => f(f(v));
    function touch(v) { v.q = 0; return v; }
    function reset() { kept = null; }
    function extend(to, from) { for (var key in from) to[key] = from[key]; return to; }
    function Pair(p, q) { this.p = p; if (q) this.q = q; }
    Pair.prototype.swap = function () { const { p } = this; this.p = this.q; this.q = p; return this; };
    Pair.prototype.r = "inherited";
    function Sub(v) { Pair.call(this, v, 1); this.s = v; }
    Sub.prototype = Object.create(Pair.prototype);
    function Copy(v) { extend(this, v); return v && v.p; }
  }
  S = a:${a} b:${b} ${actions[0]}
  A = "(" a:(S / Data) b:Data* ")" ${actions[1]} / Data
  B = "<" a:Data b:A? ">" ${actions[2]} / Data
  Data = "a" / "o" { return { p: 1, q: "a" }; } / "l" { return [1, { p: null }]; }`,
);

const PIECES = ["a", "o", "l", "(o)", "(lo)", "(oll)", "<l>", "<oo>", "<l(a)>"];
const INPUTS = ["", ...PIECES].flatMap((first) =>
  ["", ...PIECES].flatMap((second) => [first + second, `${first}${second}l`]),
);

/** Code that inference cannot see. */
function touch(value) {
  if (Array.isArray(value)) value.unshift(false);
  else if (value && typeof value === "object") value.p = false;
  return 0;
}

/** `assumed` holds what is being tried already, for values that hold themselves. */
function fits(value, type, assumed = []) {
  if (assumed.some(([v, t]) => v === value && t === type)) return true;
  const inner = (part, ...cells) =>
    cells.some((cell) => cell && fits(part, cell.read(), [...assumed, [value, type]]));
  const hasProperties = ({ properties, rest }, keys) =>
    keys.every((key) => inner(value[key], properties.get(key), rest)) &&
    [...properties].every(([key, cell]) => keys.includes(key) || fits(undefined, cell.read()));
  return [...type].some((atom) => {
    if (atom.kind === "unknown") return true;
    if (atom.kind === "primitive")
      return (
        (value === null ? "null" : typeof value) === atom.type &&
        (atom.text === atom.type || atom.literal === value)
      );
    if (value === null || typeof value !== "object" || Array.isArray(value) !== (atom.kind === "list"))
      return false;
    if (atom.kind === "struct") return hasProperties(atom, Object.keys(value));
    if (
      !hasProperties(
        atom,
        Object.keys(value).filter((key) => atom.properties.has(key)),
      )
    )
      return false;
    if (atom.slots && atom.slots.length !== value.length) return false;
    return value.every((item, index) => inner(item, atom.slots?.[index] ?? atom.items));
  });
}

// Within a few steps, most code is widened.
test.each([
  ["exact", undefined, 120],
  ["widened", 1500, 50],
])("results fit the %s types", (_name, budget, runs) => {
  let results = 0;
  fc.assert(
    fc.property(grammars, (text) => {
      const grammar = readGrammar(text);
      const type = solve(
        new Inference(grammar, new Annotations(grammar), { budget }),
        undefined,
      ).parse.ofRule(grammar.program.rules[0]);
      const parser = generate(text);
      for (const input of INPUTS) {
        let result;
        try {
          result = parser.parse(input, { touch, flag: input.length % 2 });
        } catch {
          continue;
        }
        results++;
        if (!fits(result, type))
          expect.fail(`${JSON.stringify(input)} gives ${inspect(result, { depth: 6 })}`);
      }
    }),
    { numRuns: runs * Number(process.env.PROPERTY_SCALE ?? 1), seed: Number(process.env.PROPERTY_SEED ?? 4) },
  );
  expect(results).toBeGreaterThan(500);
});
