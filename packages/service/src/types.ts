// The types of rules and labels. This can take seconds, so a host runs it where it holds nothing up.
import { descendants, getOrCreate, type ir, readGrammar, type ReadGrammar, transform } from "@pegsmith/core";
import { Annotations, describe, Inference } from "@pegsmith/core/infer";
import { optionsOf, type Snapshot, solve, type TypeScript } from "@pegsmith/types";
import { keyOf } from "./host.ts";

export interface TypeTable {
  /** The type of each rule and label, by the place of its declaration. */
  types: Map<string, string>;
  /** What the names in those types stand for. The alias of a rule has the rule's place as its `key`. */
  aliases: Map<string, { type: string; key?: string }>;
}

/** This works on a faulty grammar too. Without TypeScript, what only TypeScript could tell is `unknown`. */
export function inferTypes(snapshot: Snapshot, typescript?: TypeScript): TypeTable {
  const grammar = readGrammar(snapshot.roots, optionsOf(snapshot), {
    defaults: snapshot.defaults,
    lints: false,
  });
  makeGapsUnknown(grammar);
  const inference = new Inference(grammar, new Annotations(grammar));
  const solved = solve(inference, typescript);
  // Code runs under `tryParse` too, where `recover` may give it null.
  const solution = solved.tryParse ?? solved.parse;
  const labels = grammar.program.rules.flatMap((rule) =>
    descendants(rule.body).flatMap((node) =>
      node.kind === "bind" ? { rule, node, value: solution.ofLabel(node.label) } : [],
    ),
  );
  const { rules, helpers, show } = describe(
    inference,
    { parse: solution, tryParse: undefined },
    { neighbours: [], others: labels.map(({ value }) => value) },
  );

  const table: TypeTable = { types: new Map(), aliases: new Map() };
  const typeIn = (definition: string): string => definition.replace(/^ = ?|;$/g, "");
  for (const { name, text } of helpers.filter(({ keyword }) => keyword === "type"))
    table.aliases.set(name.local, { type: typeIn(text) });
  for (const { name, text, location } of rules) {
    table.aliases.set(name.local, { type: typeIn(text), key: keyOf(location) });
    table.types.set(keyOf(location), typeIn(text));
  }
  // In a rule with parameters, a label has a type for each instance.
  const instances = new Map<string, Set<string>>();
  for (const { rule, node, value } of labels) {
    const alias = table.aliases.get(show(value));
    // A rule that returns its label gives the type its name, which would say nothing about the label.
    const isCircular = alias?.key === keyOf(rule.location) && node.expression.kind !== "call";
    getOrCreate(instances, keyOf(node.label.location), () => new Set()).add(
      isCircular ? alias.type : show(value),
    );
  }
  for (const [key, types] of instances)
    table.types.set(key, types.has("unknown") ? "unknown" : [...types].join(" | "));
  return table;
}

/** The compiler fills the place of a broken rule or action with something that has a type, which would be a false one. */
function makeGapsUnknown({ program }: ReadGrammar): void {
  const gap = ({ location }: ir.Expression): ir.Expression => ({
    kind: "foreign",
    library: undefined,
    name: undefined,
    location,
  });
  const mend = (node: ir.Expression): ir.Expression =>
    node.kind === "action" && node.code.script.text !== "" && node.code.script.javascript === ""
      ? { kind: "sequence", items: [node.expression, gap(node)], pick: 1, location: node.location }
      : node;
  for (const rule of program.rules)
    rule.body =
      rule.definition?.node.expression.type === "error" ? gap(rule.body) : transform(rule.body, mend);
}
