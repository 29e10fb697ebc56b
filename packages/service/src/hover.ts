import { type ast, expressionsIn, locateInScript } from "@pegsmith/core";
import type { Snapshot } from "@pegsmith/types";
import { basename } from "pathe";
import type { Analysis } from "./analysis.ts";
import { keyOf, type Range, spanOf, touches } from "./host.ts";
import type { TypeTable } from "./types.ts";
import { BUILT_IN, IN_HEADER, PROVIDED } from "./vocabulary.ts";
import type { Workspace } from "./workspace.ts";

export interface Hover extends Range {
  /** The signature reads as TypeScript. */
  signature: string;
  /** The documentation is Markdown. */
  documentation: string;
}

/** How many of the types that a type names are spelt out below it, and how many lines each may take. */
const MAX_ALIASES = 3;
const MAX_LINES = 24;

/** `infer` runs `inferTypes`, wherever suits the host. If `infer` gives nothing, the hover has no type. */
export async function findHover(
  workspace: Workspace,
  path: string,
  offset: number,
  infer: (snapshot: Snapshot) => TypeTable | undefined | Promise<TypeTable | undefined>,
): Promise<Hover | undefined> {
  const analysis = workspace.analyze(path);
  const use = analysis.useAt(offset);
  if (!use) return describeWord(analysis, offset);
  const { kind, name, location, declaration } = use;
  const key = keyOf(declaration);
  const rule = [...analysis.grammar.resolved.rules.keys()].find(
    ({ nameLocation }) => nameLocation === declaration,
  );
  const table = rule || kind === "label" ? await infer(analysis.snapshot) : undefined;
  const type = table?.types.get(key);
  const home = analysis.grammar.resolved.files.find(({ texts }) => texts[0]!.source === declaration.source);
  const state = kind === "state" ? home?.grammar.states?.find((each) => each.name === name) : undefined;
  const head = `(${kind}) ${rule ? describeRule(rule) : (state?.code.trim() ?? name)}`;
  return {
    ...spanOf(location),
    signature:
      type === undefined ? head : [shorten(`${head}: ${type}`), ...aliasesIn(type, key, table!)].join("\n\n"),
    documentation: rule ? documentRule(analysis, rule) : "",
  };
}

/** A replacement without a doc comment has that of the rule that it replaces. */
function documentRule(analysis: Analysis, rule: ast.Rule): string {
  const { replaces } = analysis.grammar.resolved.rules.get(rule)!;
  if (replaces?.kind !== "rule") return analysis.docOf(rule);
  const origin = `Replaces the rule in \`${basename(String(replaces.node.nameLocation.source))}\`.`;
  return [analysis.docOf(rule) || analysis.docOf(replaces.node), origin].filter(Boolean).join("\n\n");
}

/** What stands before a rule's `=`. */
export function describeRule({ name, parameters, expression }: ast.Rule): string {
  const list = parameters ? `<${parameters.map((each) => each.name).join(", ")}>` : "";
  return name + list + (expression.type === "named" ? ` ${JSON.stringify(expression.name)}` : "");
}

function aliasesIn(type: string, own: string, { aliases }: TypeTable): string[] {
  const namesIn = (text: string): string[] =>
    (text.match(/"(?:\\.|[^"\\])*"|[\p{ID_Continue}$]+(?:\??:)?/gu) ?? []).filter(
      (word) => aliases.has(word) && aliases.get(word)!.key !== own,
    );
  const names = new Set(namesIn(type));
  // A type that is only a name says nothing, so the types that it is made of are shown too.
  if (names.has(type)) for (const name of namesIn(aliases.get(type)!.type)) names.add(name);
  return [...names].slice(0, MAX_ALIASES).map((name) => shorten(`type ${name} = ${aliases.get(name)!.type}`));
}

function shorten(text: string): string {
  const lines = text.replace(/ +\n/g, "\n").split("\n");
  return (lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES - 1), "  // …"] : lines).join("\n");
}

/** A helper in code, a keyword, or a rule that is built in. */
function describeWord(analysis: Analysis, offset: number): Hover | undefined {
  const { resolved } = analysis.grammar;
  for (const { node, meaning } of analysis.ruleAt(offset)?.references.values() ?? []) {
    const start = node.location.start.offset;
    if (meaning?.kind === "recover" && start <= offset && offset <= start + node.name.length)
      return { start, end: start + node.name.length, ...BUILT_IN.get("recover")! };
  }
  const keyword = keywordAt(analysis, offset);
  if (keyword) return keyword;
  for (const { kind, name, occurrences } of resolved.environment().provided) {
    const word = kind === "global" ? undefined : PROVIDED.get(name);
    for (const { script, identifier } of word ? occurrences : []) {
      if (script.location.source !== analysis.path || !touches(script.location, offset)) continue;
      const location = locateInScript(script, identifier);
      if (touches(location, offset)) return { ...spanOf(location), ...word! };
    }
  }
  return undefined;
}

function keywordAt(analysis: Analysis, offset: number): Hover | undefined {
  const { imports, states = [] } = analysis.file.grammar;
  const body = analysis.ruleAt(offset)?.definition.node.expression;
  for (const { location } of [...imports, ...states, ...(body ? expressionsIn(body) : [])]) {
    const start = location.start.offset;
    const [name = ""] = /^%\w+/.exec(analysis.text.slice(start, start + 16)) ?? [];
    const word = BUILT_IN.get(name) ?? IN_HEADER.get(name);
    if (word && start <= offset && offset <= start + name.length)
      return { start, end: start + name.length, ...word };
  }
  return undefined;
}
