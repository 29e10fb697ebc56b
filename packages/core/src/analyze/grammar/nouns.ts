// Rule names in words. What a name suggests is worked out here, at compile time, and the runtime gets it as data.

/** What a rule's name says that it is: `whole` is the whole input, and `end` the end of something. */
export type Category = "end" | "expression" | "operator" | "statement" | "type" | "whole";

const ABBREVIATIONS = new Map(
  Object.entries({
    arg: "argument",
    attr: "attribute",
    char: "character",
    col: "column",
    decl: "declaration",
    def: "definition",
    eof: "end of the input",
    eol: "end of the line",
    eos: "end of the statement",
    exp: "expression",
    expr: "expression",
    fn: "function",
    func: "function",
    id: "identifier",
    ident: "identifier",
    int: "integer",
    kw: "keyword",
    num: "number",
    op: "operator",
    param: "parameter",
    prop: "property",
    ref: "reference",
    stmt: "statement",
    str: "string",
    val: "value",
    var: "variable",
  }),
);

const CATEGORIES: [Category, RegExp][] = [
  ["whole", /^(program|document|file|script|start|root|main)$/],
  ["end", /^(end of|eo[fls]\b)/],
  ["type", /\btype\b/],
  ["expression", /\b(expr?|expression)\b|^(unary|ternary|additive|multiplicative|relational)$/],
  ["operator", /\b(op|operator)\b/],
  ["statement", /\b(stmt|statement)\b/],
];

/** The last words of rule names that make no sense after "a", as in `Joined`, `Primary` and `ItemsTail`. */
const NOT_A_NOUN =
  /^(.{2,}[^e]ed|.{3,}(ous|less)|(prim|second|un|bin)ary|optional|simple|any|other|more|next|rest|tail|opt|maybe|inner|outer|and|or|not)$/;

/** `select_stmt` is a "select statement", and a `ColumnList` begins with a "column". The noun may be empty. */
export function ruleNoun(name: string): { noun: string; category?: Category | undefined } {
  const words = singularWords(name);
  const [category] = CATEGORIES.find(([, pattern]) => pattern.test(words.join(" "))) ?? [];
  if (NOT_A_NOUN.test(words.at(-1) ?? ""))
    return { noun: category === "expression" ? category : "", category };
  return { noun: words.map((word) => ABBREVIATIONS.get(word) ?? word).join(" "), category };
}

export function wordsOf(name: string): string[] {
  return (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+/gu) ?? []).map((word) => word.toLowerCase());
}

function singularWords(name: string): string[] {
  const words = wordsOf(name);
  if (words.join("").length < 2) return [];
  if (words.length > 1 && words.at(-1) === "list") words.pop();
  const last = words
    .pop()!
    .replace(/(?<=[a-z]{3})(?<![sui])ies$/, "y")
    .replace(/(?<=[a-z]{2}[^sui])s$/, "");
  return [...words, last];
}
