// The types of `analyze`. They are named after the rules are, so that a rule called `Token` keeps its name.
import { quote } from "../../emit/template.ts";
import type { Program } from "../../ir/nodes.ts";
import { nodesOf } from "../../ir/program.ts";
import type { Settings } from "../../options/options.ts";
import { words } from "../../support/text.ts";
import type { TypeNames } from "./names.ts";
import { spellBody, spellDefinition } from "./spell.ts";
import type { Declaration } from "./surface.ts";

/** The names that the nodes of a grammar's trees can have. */
export interface Vocabulary {
  rules: string[];
  labels: string[];
}

export function vocabularyOf(program: Program): Vocabulary {
  return {
    rules: [
      ...program.startRules.keys(),
      ...program.rules.flatMap(({ definition, name }) => (definition ? name : [])),
    ],
    labels: nodesOf(program, "bind").map(({ label }) => label.name),
  };
}

const KINDS = words("keyword name number string comment operator punctuation text invalid");

/** `error` is the local name of the class of parse errors. Also gives the types that `analyze` and `complete` refer to. */
export function editorTypes(
  names: TypeNames,
  { rules, labels }: Vocabulary,
  { tokens }: Settings,
  error: string,
): { types: Declaration[]; analysis: string; openRule: string } {
  const types: Declaration[] = [];
  function union(wish: string, members: string[]): string {
    const distinct = [...new Set(members)].map(quote);
    types.push({
      name: names.claim(wish),
      keyword: "type",
      text: ` ${spellDefinition(distinct.length > 0 ? distinct : ["never"])};`,
    });
    return types.at(-1)!.name.local;
  }
  function record(wish: string, members: (own: string) => string[]): string {
    const name = names.claim(wish);
    types.push({ name, keyword: "interface", text: ` ${spellBody(members(name.local))}` });
    return name.local;
  }

  const rule = union("NodeName", [...rules, "%skipped", "%missing"]);
  const label = union("LabelName", labels);
  const kind = union("TokenKind", [...KINDS, ...Object.values(tokens).filter((each) => each !== "blank")]);
  const span = ["start: number;", "end: number;"];
  const node = record("TreeNode", (own) => [
    `rule: ${rule};`,
    ...span,
    `label?: ${label};`,
    `children: ${own}[];`,
  ]);
  const token = record("TextToken", () => [...span, `kind: ${kind};`, `rule: ${rule};`]);
  const analysis = record("Analysis", () => [`tree: ${node};`, `tokens: ${token}[];`, `errors: ${error}[];`]);
  const openRule = record("OpenRule", () => [
    `rule: ${rule};`,
    "start: number;",
    "/** The text of each label that has been matched so far. */",
    `labels: { [Name in ${label}]?: string };`,
  ]);
  return { types, analysis, openRule };
}
