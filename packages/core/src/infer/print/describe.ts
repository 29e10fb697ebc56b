// Everything that a module has to say about a grammar's types.
import { diagnostic, type Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Expression, Label, Rule } from "../../ir/nodes.ts";
import { allCode } from "../../ir/program.ts";
import { parseType } from "../../js/typed-tree.ts";
import type { GrammarFile } from "../../resolve/files.ts";
import { exportedNames } from "../../resolve/merge.ts";
import { addTo, getOrCreate } from "../../support/collections.ts";
import type { LocationRange } from "../../support/location.ts";
import { wordsIn } from "../../support/text.ts";
import type * as ast from "../../syntax/ast.ts";
import { sitesIn } from "../flow/heap.ts";
import type { Solution } from "../flow/rules.ts";
import { NEVER, type TypeSet, union, unionOf } from "../flow/values.ts";
import type { Inference } from "../infer.ts";
import { vocabularyOf } from "./editor-surface.ts";
import { pascalCase, type TypeName, TypeNames } from "./names.ts";
import { type Definition, type NamedValue, TypePrinter } from "./printer.ts";
import { indent } from "./spell.ts";
import { type Declaration, type Results, sharedTypes, SURFACE_NAMES } from "./surface.ts";

export interface Solutions {
  parse: Solution;
  /** The values under `tryParse`, if the parser has it. */
  tryParse: Solution | undefined;
}

export interface RuleDeclaration extends Declaration {
  rule: string;
  location: LocationRange;
}

export interface Description {
  names: TypeNames;
  rules: RuleDeclaration[];
  /** The parts of rules that have names, and the rules again as `tryParse` and code blocks see them. */
  helpers: Declaration[];
  shared: Declaration[];
  results: Results;
  /** Prints a type for use in the grammar's code, where what is unknown is left unchecked. */
  inCode(value: TypeSet): string;
  ofLabel(label: Label): string;
  /** Prints one of the values in `others` for people. This works only without a solution for `tryParse`. */
  show(value: TypeSet): string;
  diagnostics: Diagnostic[];
}

export interface DescribeOptions {
  /** The type that code gets in place of `unknown`. A caller that types no code leaves this out. */
  unchecked?: string;
  /** Text that will be in the module too. */
  neighbours: string[];
  /** Values besides those of labels that `inCode` will be asked for. */
  others?: TypeSet[];
}

const namedIn = (values: TypeSet[]): string[] =>
  sitesIn(values).flatMap((site) => (site.kind === "named" ? site.text : []));

/** The text of the types that only TypeScript can see into, which may refer to what the initializers declare. */
export function namedTypesIn({ grammar: { program } }: Inference, { parse, tryParse }: Solutions): string[] {
  return namedIn(
    [parse, tryParse].flatMap((each) =>
      each ? [each.options, each.early, ...program.rules.map(each.ofRule)] : [],
    ),
  );
}

/** One set of rule types: all at the top of the module, or all in a namespace. */
interface View {
  printer: TypePrinter;
  definitions: Definition[];
  results: Map<string, string>;
  others: Map<TypeSet, string>;
}

export function describe(inference: Inference, solutions: Solutions, options: DescribeOptions): Description {
  const { program } = inference.grammar;
  const forCode = solutions.tryParse ?? solutions.parse;
  const labels = options.unchecked ? allCode(program).flatMap((code) => code.labels) : [];
  // A rewrite may copy a label, but keeps what it is bound to.
  const bound = new Map<Expression, TypeSet>();
  for (const label of labels)
    bound.set(label.expression, union(bound.get(label.expression) ?? NEVER, forCode.ofLabel(label)));
  const inCode = [...bound.values(), ...(options.others ?? [])];
  const words = new Set(
    [...options.neighbours, ...namedTypesIn(inference, solutions), ...namedIn(inCode)].flatMap(wordsIn),
  );
  const names = new TypeNames(
    { declared: inference.annotations.declaredNames, exported: exportedNames(program), words },
    SURFACE_NAMES,
  );
  const groups = nameRules(inference, names);

  function view(
    solution: Solution,
    unchecked: string | undefined,
    namespace: string | undefined,
    others: TypeSet[],
  ): View {
    const rules = [...groups.values()].map((group): NamedValue => ({
      ...group,
      value: unionOf(group.instances, solution.ofRule),
    }));
    const printer = new TypePrinter(rules, [solution.early, ...others], names, unchecked);
    const definitions = rules.map((rule) => printer.define(rule));
    const resultOf = (rule: Rule): string => {
      const group = solution.early.size === 0 && rule.definition && groups.get(rule.definition.node);
      if (!group || group.instances.length > 1)
        return printer.print(union(solution.ofRule(rule), solution.early), namespace);
      return namespace ? `${namespace}.${group.name.local}` : group.name.local;
    };
    return {
      printer,
      definitions,
      results: new Map([...program.startRules].map(([name, rule]) => [name, resultOf(rule)])),
      others: new Map(others.map((value) => [value, printer.print(value, namespace)])),
    };
  }

  const main = view(solutions.parse, undefined, undefined, solutions.tryParse ? [] : inCode);
  const recovered =
    solutions.tryParse && view(solutions.tryParse, undefined, names.fixed("Recovered").local, []);
  const differsInCode = inCode.length > 0 && (recovered || main.printer.differsInCode);
  const code = differsInCode ? view(forCode, options.unchecked, IN_CODE.local, inCode) : main;
  const declaredOptions =
    solutions.parse.options.size > 0
      ? { name: names.claim("GrammarOptions"), text: `= ${inference.options!.type}` }
      : undefined;
  const comment = "The rules as `tryParse` gives them, with null for what it skipped.";
  return {
    names,
    rules: [...groups].map(([node, { instances }], index) => ({
      ...asAlias(main.definitions[index]!),
      ...(instances.length === 0 && { text: " = unknown;" }),
      comment: inference.comments.get(node)!.description,
      rule: node.name,
      location: node.nameLocation ?? program.root.grammar.location,
    })),
    helpers: [
      ...main.printer.parts.map(asAlias),
      ...(declaredOptions ? [asAlias(declaredOptions)] : []),
      ...(recovered ? [{ ...asNamespace(names.fixed("Recovered"), recovered), comment }] : []),
      ...(differsInCode ? [asNamespace(IN_CODE, code)] : []),
    ],
    shared: sharedTypes(names, [...program.startRules.keys()]),
    results: {
      parse: main.results,
      tryParse: recovered?.results,
      options: declaredOptions?.name.local,
      vocabulary: vocabularyOf(program),
    },
    inCode: (value) => code.others.get(value)!,
    ofLabel: (label) => code.others.get(bound.get(label.expression)!) ?? options.unchecked!,
    show: (value) => main.others.get(value)!,
    diagnostics: [...unreadableTypes(inference), ...explainUnknowns(main.printer)],
  };
}

const IN_CODE: TypeName = { local: "peg$InCode", exported: undefined };

const asAlias = ({ name, text }: Definition): Declaration => ({ name, keyword: "type", text: ` ${text};` });

function asNamespace(name: TypeName, { definitions, printer }: View): Declaration {
  const members = [...definitions, ...printer.parts].map((each) => `\ntype ${each.name.local} ${each.text};`);
  return { name, keyword: "declare namespace", text: ` {${indent(members.join(""))}\n}` };
}

/**
 * Names the types of rules. In a clash, a rule whose name needs no change goes first, and so does a rule of the root
 * grammar.
 */
function nameRules(
  { grammar: { program, resolved } }: Inference,
  names: TypeNames,
): Map<ast.Rule, Omit<NamedValue, "value">> {
  const instances = new Map<ast.Rule, Rule[]>();
  for (const rule of program.rules) if (rule.definition) addTo(instances, rule.definition.node, rule);
  const keepsName = ({ name }: ast.Rule): number => Number(pascalCase(name) === name);
  const replaced = new Set(
    [...resolved.rules.values()].map(({ replaces }) => replaces?.kind === "rule" && replaces.node),
  );
  // A replaced rule that nothing leads to any more has no type.
  const rulesOf = ({ grammar }: GrammarFile): ast.Rule[] =>
    grammar.rules.filter((node) => instances.has(node) || !replaced.has(node));
  const inTurn = resolved.files.flatMap((file) =>
    rulesOf(file).toSorted((a, b) => keepsName(b) - keepsName(a)),
  );
  const claimed = new Map(inTurn.map((node) => [node, names.claim(pascalCase(node.name))]));
  const all = resolved.files.flatMap(rulesOf);
  return new Map(
    all.map((node) => [node, { name: claimed.get(node)!, instances: instances.get(node) ?? [] }]),
  );
}

function unreadableTypes({ declaredTypes }: Inference): Diagnostic[] {
  return declaredTypes
    .filter(({ type }) => !parseType(type))
    .map(({ name, location }) =>
      diagnostic("invalid-type", location, { name, reason: "it is not a TypeScript type" }),
    );
}

/** One diagnostic for each rule in which an unknown value originates. */
function explainUnknowns({ unknowns }: TypePrinter): Diagnostic[] {
  const found = new Map<ast.Rule, Diagnostic>();
  for (const [{ reason, rule: origin, location }, shownIn] of unknowns) {
    const rule = origin?.definition ? origin : shownIn?.instances[0];
    if (!reason || !rule) continue;
    const notes = location ? [{ message: "The type of this is not known", location }] : [];
    getOrCreate(found, rule.definition!.node, () =>
      diagnostic("unknown-type", rule.location, { name: rule.name, reason }, notes),
    );
  }
  return [...found.values()];
}
