// Syntax tree to IR, for a whole grammar. A rule with parameters gets one instance for each list of arguments.
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import type { ResolvedGrammar } from "../resolve/index.ts";
import type { Definition, Target } from "../resolve/rules.ts";
import { getOrCreate, numbering } from "../support/collections.ts";
import type { LocationRange } from "../support/location.ts";
import { call, newRule, recover } from "./build.ts";
import { expansionBudget } from "./expansion.ts";
import { structuralKey } from "./key.ts";
import { markersOf } from "./levels.ts";
import { lowerExpression, MAX_DEPTH } from "./lower-expression.ts";
import type { Call, Expression, Program, Rule } from "./nodes.ts";
import { freeLabels, height } from "./walk.ts";

/** A rule whose body is still to be lowered. */
interface Instance {
  rule: Rule;
  definition: Definition;
  args: Expression[];
  /** How many instances led to this instance, and the use that asked for the first of them. */
  depth: number;
  firstUse: LocationRange | undefined;
}

/** The stand-in for a name that means nothing. */
function unknown(location: LocationRange): Expression {
  return { kind: "foreign", library: undefined, name: undefined, location };
}

/** Lowering works on a faulty grammar too, so that later checks can add their faults to the same run. */
export function lower(grammar: ResolvedGrammar, startNames: string[], diagnostics: Diagnostic[]): Program {
  const { root, files, names, initializers } = grammar;
  const rules: Rule[] = [];
  const instances = new Map<unknown, Instance>();
  const extracted = new Map<string, Rule>();
  const identify = numbering<unknown>();
  const admit = expansionBudget();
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

  function instantiate(
    definition: Definition,
    args: Expression[],
    use?: LocationRange,
    user?: Instance,
  ): Rule | undefined {
    const key = args.length > 0 ? identify(definition.node) + structuralKey(args, identify) : definition.node;
    const known = instances.get(key);
    if (known) return known.rule;

    const { name, nameLocation = definition.file.grammar.location } = definition.node;
    const depth = args.length > 0 ? (user?.depth ?? 0) + 1 : 0;
    const firstUse = args.length > 0 ? (user?.firstUse ?? use) : undefined;
    if (args.length > 0 && hasRefused) return undefined;
    const verdict = args.length > 0 ? admit(grammar.rules.get(definition.node)!, args, depth) : "fits";
    if (verdict !== "fits") {
      const notes = [{ message: "The expansion begins at this use", location: firstUse! }];
      diagnostics.push(diagnostic("endless-expansion", use!, { name, verdict }, notes));
      hasRefused = true;
      return undefined;
    }
    const rule = newRule(name, unknown(nameLocation), freeLabels(args), definition);
    instances.set(key, { rule, definition, args, depth, firstUse });
    rules.push(rule);
    return rule;
  }

  function use(
    target: Target | undefined,
    args: Expression[],
    location: LocationRange,
    user?: Instance,
  ): Expression {
    if (target?.kind === "foreign")
      return { kind: "foreign", library: target.library, name: target.name, location };
    if (target?.kind === "recover" && args.length === 2) {
      return recover(args[0]!, args[1]!, location, rules);
    }
    if (target?.kind !== "rule" || args.length !== (target.node.parameters?.length ?? 0))
      return unknown(location);
    // Each instance can wrap an argument further, so an argument that has grown too deep becomes a rule.
    const shallow = args.map((each) => (height(each) > MAX_DEPTH ? extract(target.node.name, each) : each));
    const rule = instantiate(target, shallow, location, user);
    return rule ? call(rule, location, freeLabels(args)) : unknown(location);
  }

  for (const file of files) {
    for (const node of file.grammar.rules)
      if (!node.parameters) instantiate({ kind: "rule", file, node }, []);
  }
  for (const instance of instances.values()) {
    const { rule, definition, args } = instance;
    rule.markers = markersOf(definition.node);
    const resolved = grammar.rules.get(definition.node)!;
    rule.body = lowerExpression(definition.node.expression, {
      rule: resolved,
      location: rule.location,
      define,
      extract: (body) => extract(rule.name, body),
      reference(node, given, location) {
        const { meaning } = resolved.references.get(node)!;
        return meaning?.kind === "parameter" ? args[meaning.index]! : use(meaning, given, location, instance);
      },
    });
  }

  const startRules = new Map<string, Rule>();
  for (const name of startNames) {
    const start = use(names.lookUp(root, name), [], root.grammar.location);
    if (start.kind !== "call") rules.push(newRule(name, start, []));
    startRules.set(name, start.kind === "call" ? start.rule : rules.at(-1)!);
  }
  return { rules, startRules, initializers, root };
}
