// Grammars of any number of rules, in the shapes that are hardest on inference.
const times = (count, write) => Array.from({ length: count }, (_, index) => write(index));
const lines = (...parts) => parts.flat().join("\n");
const choice = (name, count) => times(count, (i) => name + i).join(" / ");

export const GRAMMARS = {
  /** Every rule can give what every other does. */
  "a cycle": (rules) =>
    lines(
      times(rules, (i) => {
        const next = `R${(i + 1) % rules}`;
        return `R${i} = "a" x:${next} { return { type: "r${i}", x }; } / "b" @${next} / "c" { return { type: "leaf${i}" }; }`;
      }),
    ),

  "levels of operators": (rules) =>
    lines(
      times(
        rules - 1,
        (i) => `L${i} = head:L${i + 1} tail:("op${i}" L${i + 1})* {
        return tail.reduce((left, [op, right]) => ({ type: "binary${i}", op, left, right }), head);
      }`,
      ),
      `L${rules - 1} = "(" @L0 ")" / d:$[0-9]+ { return { type: "number", value: +d }; }`,
    ),

  "helpers that read and change any node": (rules) =>
    lines(
      "{ const node = (type, more) => ({ type, ...more, at: location() }); }",
      `Any = "(" e:Any ")" { e.isGrouped = true; return e; } / ${choice("Kind", rules - 1)}`,
      times(
        rules - 1,
        (i) => `Kind${i} = "k${i}(" first:Any? others:Any* ")" {
        if (first && first.type === "k0") first.isFirst = true;
        return node("k${i}", { first, types: others.map((each) => each.type) });
      }`,
      ),
    ),

  "copies of any node": (rules) =>
    lines(
      `Any = ${choice("Kind", rules - 1)} / "z" { return { type: "z" }; }`,
      times(
        rules - 1,
        (i) =>
          `Kind${i} = "k${i}" e:Any { return ${i % 10 ? `{ type: "k${i}", e }` : `{ ...e, f${i}: true }`}; }`,
      ),
    ),

  "computed keys": (rules) =>
    lines(
      `{ function index(pairs) { const all = {}; for (const { key, value } of pairs) all[key] = value; return all; }
         function hoist(tag) {
           for (const key in tag.attributes) tag[key] = tag.attributes[key];
           tag.children = tag.children.map(hoist);
           return tag;
         } }`,
      `Any = ${choice("Tag", rules / 2)}`,
      times(
        rules / 2,
        (i) =>
          `Tag${i} = "<t${i}" pairs:Pair${i}* ">" children:Any* "." { return hoist({ name: "t${i}", attributes: index(pairs), children }); }`,
      ),
      times(
        rules / 2,
        (i) => `Pair${i} = " " key:("a${i}" / "b${i}") "=" value:("v${i}" / Any) { return { key, value }; }`,
      ),
    ),
};
