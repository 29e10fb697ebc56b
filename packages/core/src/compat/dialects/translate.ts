// Rewrites the tree of an old grammar, so that it means today what it meant then.
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { CodeParser } from "../../js/parse.ts";
import { HELPERS, PARSE_ARGUMENTS } from "../../js/provided.ts";
import type { Settings } from "../../options/options.ts";
import { memoize } from "../../support/collections.ts";
import { NameSupply } from "../../support/names.ts";
import { wordsIn } from "../../support/text.ts";
import type * as ast from "../../syntax/ast.ts";
import { RESERVED_WORDS } from "../../syntax/reserved-words.ts";
import { asList } from "../../syntax/walk.ts";
import { Block } from "./block.ts";
import { giveEmptyStrings } from "./empty-strings.ts";
import { localizeTemporaries } from "./implicit-globals.ts";
import { dissolveInnerSequences } from "./inner-sequences.ts";
import { type Naming, removeGroups, scopeLabels } from "./labels.ts";
import { failOnNull } from "./null-fails.ts";
import { ignoreWritesToPrimitives } from "./primitive-writes.ts";
import { makeStrict } from "./sloppy.ts";
import { Support } from "./support.ts";
import { expressionsOf } from "./tree.ts";
import { PARSER_VARIABLES, positionParameters, provideNames, reportMissingInternals } from "./vocabulary.ts";

/** How a file stands to the other files of its grammar. */
interface Place {
  isRoot: boolean;
  /** The names of the rules that an extension may replace. */
  replaced: ReadonlySet<string>;
}

export function translateDialect(
  grammar: ast.Grammar,
  { dialect, trackLineAndColumn, dependencies, language }: Settings,
  parser: CodeParser,
  { isRoot, replaced }: Place,
): Diagnostic[] {
  if (dialect === "peggy") return [];
  // Of two rules with one name, the later one took the place of the first.
  grammar.rules = [...new Map(grammar.rules.map((rule) => [rule.name, rule])).values()];
  for (const { expression } of grammar.rules) removeGroups(expression);

  const expressions = grammar.rules.flatMap(expressionsOf);
  const nodes = [
    ...asList(grammar.initializer),
    ...expressions.filter((node) => "code" in node).filter((node) => node.type !== "with"),
  ];
  const blockOf = new Map<ast.Node, Block>(nodes.map((node) => [node, new Block(node, parser)]));
  const blocks = [...blockOf.values()];
  const naming = chooseNames(blocks, expressions);
  for (const rule of grammar.rules) scopeLabels(rule, blockOf, naming);

  const shared = new Set([
    ...Object.keys(dependencies),
    ...blocks.flatMap(({ node, scopes }) => (node.type === "initializer" ? [...scopes.declared.keys()] : [])),
  ]);
  const support = new Support();
  const provider = { dialect, tracksLines: trackLineAndColumn, shared, support, strictName: naming.strict };
  const isDeclared = (name: string, { node }: Block): boolean =>
    shared.has(name) ||
    name.startsWith("peg$") ||
    PARSER_VARIABLES[dialect].includes(name) ||
    (node.type !== "initializer" && positionParameters(provider).includes(name));
  const { temporaries, lasting } = localizeTemporaries(blocks, isDeclared, naming.strict);
  for (const name of lasting) {
    // A global of that name would be out of reach, behind what today's parsers provide.
    if (HELPERS.has(name) || PARSE_ARGUMENTS.has(name)) support.variables.push(name);
    else support.globals.push(naming.strict(name));
  }
  for (const name of [...temporaries, ...lasting]) shared.add(name);

  const failing = new Set<ast.Node>();
  for (const block of blocks) {
    provideNames(block, provider);
    makeStrict(block, { blocks, shared, naming });
    if (dialect === "0.7" && block.node.type === "action" && failOnNull(block, shared))
      failing.add(block.node);
    // This comes last, so that its brackets lie inside those of `failOnNull`.
    ignoreWritesToPrimitives(block, shared, support);
    block.finish();
  }
  if (dialect === "0.7") giveEmptyStrings(grammar.rules, failing, replaced);
  for (const { expression } of grammar.rules) dissolveInnerSequences(expression, naming.supply);
  support.addTo(grammar, { dialect, shared, isRoot, isTyped: language === "ts" });
  return blocks.flatMap((block) => [...reportMissingInternals(block, provider)]);
}

function chooseNames(blocks: Block[], expressions: ast.Expression[]): Naming {
  const supply = new NameSupply([
    ...RESERVED_WORDS,
    ...blocks.flatMap(({ node }) => wordsIn(node.code)),
    ...expressions.flatMap((node) => (node.type === "labeled" && node.label) || []),
  ]);
  return {
    supply,
    strict: memoize((name: string) => (RESERVED_WORDS.includes(name) ? supply.claim(name) : name)),
  };
}
