// Syntax tree to IR, for a whole grammar. A rule gets one instance for each list of arguments, in each view of its file.
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { LIMITS } from "../limits.ts";
import type { GrammarFile } from "../resolve/files.ts";
import type { ResolvedGrammar } from "../resolve/index.ts";
import type { Found } from "../resolve/rules.ts";
import type { View } from "../resolve/views.ts";
import { getOrCreate, lazy, memoize, numbering } from "../support/collections.ts";
import type { LocationRange } from "../support/location.ts";
import type * as ast from "../syntax/ast.ts";
import { call, choice, newRule, recover } from "./build.ts";
import { expansionBudget } from "./expansion.ts";
import { structuralKey } from "./key.ts";
import { type LevelTable, readLevelTable, type Written } from "./level-table.ts";
import { withOperand } from "./levels.ts";
import { lowerExpression, MAX_DEPTH } from "./lower-expression.ts";
import type { Call, Expression, Program, Rule } from "./nodes.ts";
import { freeLabels, height } from "./walk.ts";

/** A rule whose body is still to be lowered. */
interface Instance {
  rule: Rule;
  written: Written;
  args: Expression[];
  /** How many instances led to this instance, and the use that asked for the first of them. */
  depth: number;
  firstUse: LocationRange | undefined;
}

/** One use of a rule. */
interface Use {
  args: Expression[];
  location: LocationRange;
  user?: Instance;
  isSuper?: boolean;
}

/** The stand-in for a name that means nothing. */
function unknown(location: LocationRange): Expression {
  return { kind: "foreign", library: undefined, name: undefined, location };
}

/** Lowering works on a faulty grammar too, so that later checks can add their faults to the same run. */
export function lower(grammar: ResolvedGrammar, startNames: string[], diagnostics: Diagnostic[]): Program {
  const { root, files, names, initializers } = grammar;
  const rules: Rule[] = [];
  const instances = new Map<string, Instance>();
  const extracted = new Map<string, Rule>();
  const identify = numbering<unknown>();
  const admit = expansionBudget();
  const viewsOf = memoize((_file: GrammarFile) => new Set<View>());
  let hasRefused = false;

  function define(name: string, body: Expression): Call {
    rules.push(newRule(name, body, freeLabels([body])));
    return call(rules.at(-1)!, body.location);
  }

  /** Like `define`, but equal copies of one part share a rule, so that equal arguments stay equal. */
  function extract(name: string, body: Expression): Call {
    const key = identify(body.location) + structuralKey([body], identify);
    const rule = getOrCreate(extracted, key, () => define(name, body).rule);
    return call(rule, body.location, freeLabels([body]));
  }

  function refuse(fault: Diagnostic): undefined {
    if (!hasRefused) diagnostics.push(fault);
    hasRefused = true;
  }

  function instantiate(written: Written, { args, location, user, isSuper = false }: Use): Rule | undefined {
    const { definition } = written.rule;
    const key = [
      identify(definition),
      identify(written.view),
      isSuper,
      args.length > 0 && structuralKey(args, identify),
    ].join();
    const known = instances.get(key);
    if (known) return known.rule;

    const { name, nameLocation = definition.file.grammar.location } = definition.node;
    if (
      viewsOf(definition.file).add(written.view).size > LIMITS.viewsOfFile &&
      written.view !== firstViews.get(definition.file)
    ) {
      const message = `The file of rule "${name}" is extended in more than ${LIMITS.viewsOfFile} different ways`;
      return refuse(diagnostic("invalid-extension", location, { message }));
    }
    const depth = args.length > 0 ? (user?.depth ?? 0) + 1 : 0;
    const firstUse = args.length > 0 ? (user?.firstUse ?? location) : undefined;
    if (args.length > 0 && hasRefused) return undefined;
    const verdict = args.length > 0 ? admit(written.rule, args, depth) : "fits";
    if (verdict !== "fits") {
      const notes = [{ message: "The expansion begins at this use", location: firstUse! }];
      return refuse(diagnostic("endless-expansion", location, { name, verdict }, notes));
    }
    const rule = newRule(name, unknown(nameLocation), freeLabels(args), definition);
    if (isSuper) rule.isReplaced = true;
    instances.set(key, { rule, written, args, depth, firstUse });
    rules.push(rule);
    return rule;
  }

  function writtenAs(found: Found | undefined): Written | undefined {
    return found?.target.kind === "rule"
      ? { rule: grammar.rules.get(found.target.node)!, view: found.view }
      : undefined;
  }

  const replacedBy = ({ rule, view }: Written): Found | undefined =>
    names.inherited(view, rule.definition.node.name);

  function lowerUse(found: Found | undefined, use: Use): Expression {
    const { args, location } = use;
    const target = found?.target;
    if (target?.kind === "foreign")
      return { kind: "foreign", library: target.library, name: target.name, location };
    if (target?.kind === "recover" && args.length === 2) {
      return recover(args[0]!, args[1]!, location, rules);
    }
    if (target?.kind !== "rule" || args.length !== (target.node.parameters?.length ?? 0))
      return unknown(location);
    // Each instance can wrap an argument further, so an argument that has grown too deep becomes a rule.
    const shallow = args.map((each) => (height(each) > MAX_DEPTH ? extract(target.node.name, each) : each));
    const rule = instantiate(writtenAs(found)!, { ...use, args: shallow });
    return rule ? call(rule, location, freeLabels(args)) : unknown(location);
  }

  /** Lowers a part of `written` for `user`. The two are different rules where levels of operators are inherited. */
  function lowerPart(
    part: ast.Expression,
    written: Written,
    user: Instance,
    operand?: () => Rule,
  ): Expression {
    return lowerExpression(part, {
      rule: written.rule,
      location: user.rule.location,
      define,
      extract: (body) => extract(user.rule.name, body),
      reference(node, args, location) {
        const { meaning } = written.rule.references.get(node)!;
        if (meaning?.kind === "parameter") return user.args[meaning.index] ?? unknown(location);
        if (node.type !== "super_ref")
          return lowerUse(names.resolve(written.view, node), { args, location, user });
        return lowerUse(replacedBy(written), {
          args: node.arguments ? args : user.args,
          location,
          user,
          isSuper: true,
        });
      },
      operand(location) {
        if (operand) return call(operand(), location);
        const message =
          "%operand can only stand in the alternative of an operator, under a marker such as %left";
        diagnostics.push(diagnostic("invalid-level", location, { message }));
        return unknown(location);
      },
    });
  }

  function lowerLevels({ levels, displayName }: LevelTable, user: Instance): void {
    const { rule, args } = user;
    const { location } = rule.definition!.node.expression;
    const alternatives = levels.flatMap(({ marker, rows }, level) => {
      const operand = lazy(() => {
        rules.push({
          ...newRule(rule.name, call(rule, location), rule.parameters),
          operandOf: { rule, level },
        });
        return rules.at(-1)!;
      });
      return rows.map(({ node, written }) => {
        const alternative = lowerPart(node, written, user, marker === "atom" ? undefined : operand);
        if (marker === "atom" || (written === user.written && !rule.isReplaced)) return alternative;
        // In an inherited alternative the rule's name means the last replacement, but an operand obeys these levels.
        const named = lowerUse(names.find(written.view, written.rule.definition.node.name), {
          args,
          location,
          user,
        });
        const redirect = (each: Expression, edge: "left" | "right"): Expression =>
          (named.kind === "call" &&
            named.rule !== rule &&
            withOperand(each, edge, named.rule, call(rule, location))) ||
          each;
        return redirect(redirect(alternative, "left"), "right");
      });
    });
    const expression = choice(alternatives, location);
    rule.body =
      displayName === undefined ? expression : { kind: "named", name: displayName, expression, location };
    rule.markers = levels.flatMap(({ marker, rows }) =>
      rows.map((_, index) => (index === 0 ? marker : undefined)),
    );
  }

  // Rules that nothing uses are lowered too, so that they are checked.
  const firstViews = names.views.from(names.views.of(root));
  for (const file of files) {
    const view = firstViews.get(file) ?? names.views.of(file);
    for (const node of file.grammar.rules.filter((each) => !each.parameters && !names.isReplaced(view, each)))
      instantiate({ rule: grammar.rules.get(node)!, view }, { args: [], location: node.location });
  }
  const starts = startNames.map((name) =>
    lowerUse(names.find(names.views.of(root), name), { args: [], location: root.grammar.location }),
  );
  for (const instance of instances.values()) {
    const { rule, written } = instance;
    const table = readLevelTable(written, (each) => writtenAs(replacedBy(each)), diagnostics);
    if (table) lowerLevels(table, instance);
    else rule.body = lowerPart(written.rule.definition.node.expression, written, instance);
  }

  const startRules = new Map<string, Rule>();
  starts.forEach((start, index) => {
    if (start.kind !== "call") rules.push(newRule(startNames[index]!, start, []));
    startRules.set(startNames[index]!, start.kind === "call" ? start.rule : rules.at(-1)!);
  });
  return { rules, startRules, initializers, root };
}
