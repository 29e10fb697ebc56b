// What each name in the body of a rule means: references to rules and parameters, and the labels that code reads.
import { readsOwnArguments, readsParameter } from "../js/context.ts";
import type * as ast from "../syntax/ast.ts";
import { isReference, subexpressions } from "../syntax/walk.ts";
import type { GrammarFile } from "./files.ts";
import type { Definition, RuleNames, Target } from "./rules.ts";
import type { CodeHolder, Role, Script } from "./scripts.ts";

export type Meaning = Target | { kind: "parameter"; node: ast.Parameter; index: number };

export interface ResolvedReference {
  node: ast.Reference;
  /** The meaning is undefined for a name that is neither a rule nor a parameter. */
  meaning: Meaning | undefined;
}

export interface ResolvedLabel {
  name: string;
  node: ast.Labeled;
  /** A label of the same name that is in scope where this label is declared. */
  hides: ResolvedLabel | undefined;
  readers: ResolvedCode[];
}

export interface ResolvedCode {
  node: CodeHolder;
  script: Script;
  visible: ResolvedLabel[];
  /** The visible labels that the code reads. */
  labels: ResolvedLabel[];
}

export interface ResolvedRule {
  definition: Definition;
  /** What the rule's name means in the base, if the file extends one. */
  replaces: Target | undefined;
  references: Map<ast.Reference, ResolvedReference>;
  labels: ResolvedLabel[];
  code: Map<CodeHolder, ResolvedCode>;
}

export const blocksOf = (rules: ResolvedRule[]): ResolvedCode[] =>
  rules.flatMap(({ code }) => [...code.values()]);

export function resolveBody(
  file: GrammarFile,
  node: ast.Rule,
  names: RuleNames,
  read: (holder: CodeHolder, role: Role) => Script,
): ResolvedRule {
  const definition: Definition = { kind: "rule", file, node };
  const replaces = names.inherited(names.views.of(file), node.name)?.target;
  const rule: ResolvedRule = { definition, replaces, references: new Map(), labels: [], code: new Map() };
  const inScope = new Map<string, ResolvedLabel>();
  const declared: ResolvedLabel[] = [];

  function meaningOf(reference: ast.Reference): Meaning | undefined {
    if (reference.type === "super_ref") return rule.replaces;
    const parameters = reference.type === "rule_ref" ? node.parameters : undefined;
    const index = parameters?.findIndex(({ name }) => name === reference.name) ?? -1;
    return index < 0
      ? names.resolve(names.views.of(file), reference)?.target
      : { kind: "parameter", node: parameters![index]!, index };
  }

  function resolveCode(holder: CodeHolder, role: Role): void {
    const script = read(holder, role);
    const readsArguments = readsOwnArguments(script.scopes);
    const visible = [...inScope.values()];
    const labels = visible.filter(({ name }) => readsParameter(name, script.scopes, readsArguments));
    const code = { node: holder, script, visible, labels };
    for (const { readers } of labels) readers.push(code);
    rule.code.set(holder, code);
  }

  /** Visits an expression whose labels nothing after it can see. */
  function enclosed(expression: ast.Expression): void {
    const { length } = declared;
    visit(expression);
    if (expression.type === "action") resolveCode(expression, "action");
    while (declared.length > length) {
      const { name, hides } = declared.pop()!;
      if (hides) inScope.set(name, hides);
      else inScope.delete(name);
    }
  }

  function visit(expression: ast.Expression): void {
    const { type } = expression;
    // The labels of a sequence are seen by its later items and by its action.
    if (type === "action") return visitItem(expression.expression);
    if (type === "with") resolveCode(expression, "binding");
    subexpressions(expression).forEach(type === "sequence" || type === "error" ? visitItem : enclosed);

    if (isReference(expression))
      rule.references.set(expression, { node: expression, meaning: meaningOf(expression) });
    if (type === "semantic_and" || type === "semantic_not") resolveCode(expression, "predicate");
    if (type === "repeated")
      for (const bound of [expression.min, expression.max])
        if (bound && bound.type !== "constant") resolveCode(bound, "bound");
    if (type === "labeled" && expression.label) {
      const name = expression.label;
      const label = { name, node: expression, hides: inScope.get(name), readers: [] };
      inScope.set(label.name, label);
      declared.push(label);
      rule.labels.push(label);
    }
  }

  function visitItem(item: ast.Expression): void {
    if (item.type === "action") enclosed(item);
    else visit(item);
  }

  enclosed(node.expression);
  return rule;
}
