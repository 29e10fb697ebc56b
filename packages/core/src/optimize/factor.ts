// a:A "x" { … } / b:A "y" { … }   =>   prefix:A (a:held(prefix) "x" { … } / b:held(prefix) "y" { … })
//
// Left factoring: what neighbouring alternatives begin with is matched once, and the choice is made after it.
import type { Facts } from "../analyze/facts.ts";
import { choice, sequence } from "../ir/build.ts";
import { reaches } from "../ir/call-graph.ts";
import { structuralKey } from "../ir/key.ts";
import { isOpaque, type Kind } from "../ir/kinds.ts";
import type { Bind, Choice, Code, Expression, Label, Program } from "../ir/nodes.ts";
import { grows, rewriteRules } from "../ir/program.ts";
import { codeOf, descendants, freeLabels, standsStill } from "../ir/walk.ts";
import { numbering, runsOf } from "../support/collections.ts";

/** How many items of one prefix are factored, each of which nests the generated code deeper. */
const MAX_DEPTH = 4;

export function factorChoices(program: Program, { settings, effects }: Facts): void {
  // With the cache, two tries share the values of the rules that they call, so a second mutation shows.
  const showsTwice = (code: Code): boolean =>
    effects.of(code) === "effectful" || (settings.cache && effects.of(code) === "mutating");
  const mayHaveEffect = reaches(program, (node) => isUnknown(node) || codeOf(node).some(showsTwice));
  const mayReadState = reaches(program, (node) => codeOf(node).some(effects.readsState));
  const touchesLabels = (code: Code): boolean => code.labels.length > 0 && effects.of(code) !== "pure";

  /** Whether a second match of `prefix`, after `alternative` has been given up, would be just like the first. */
  function leavesIntact(alternative: Expression, prefix: Expression): boolean {
    const isFinal = alternative.kind === "action" && !effects.canFail(alternative.code);
    const tried = isFinal ? alternative.expression : alternative;
    if (mayReadState(prefix) && mayHaveEffect(tried)) return false;
    const inPrefix = new Set(descendants(prefix));
    const mayChangeValue = (node: Expression): boolean =>
      codeOf(node).some(touchesLabels) || (node.kind === "call" && node.labels.length > 0);
    return !descendants(tried).some((node) => !inPrefix.has(node) && mayChangeValue(node));
  }

  function factor(node: Choice, depth: number): Expression {
    const runs = runsOf(node.alternatives, (previous, next) => {
      const prefix = firstItem(previous);
      return areAlike(prefix, firstItem(next)) && !mayHaveEffect(prefix!) && leavesIntact(previous, prefix!);
    });
    if (runs.length === node.alternatives.length) return node;
    const factored = runs.map((run) => (run.length > 1 ? share(run, depth) : run[0]!));
    return { ...choice(factored, node.location), inlined: node.inlined };
  }

  function share(alternatives: Expression[], depth: number): Expression {
    const prefix = firstItem(alternatives[0]!)!;
    const { location } = prefix;
    const position: Expression = { kind: "held", label: undefined, location };
    const start: Label = { name: "start", location, expression: position };
    const value: Label = { name: "prefix", location, expression: prefix };

    function withoutPrefix(node: Expression): Expression {
      if (node.kind === "bind") return { ...node, expression: withoutPrefix(node.expression) };
      if (node.kind === "action") {
        const own = node.start ?? (effects.positions.reads(node.code.script) ? start : undefined);
        return { ...node, expression: withoutPrefix(node.expression), start: own };
      }
      if (node.kind !== "sequence") return { kind: "held", label: value, location };
      const index = node.items.findIndex((item) => !standsStill(item));
      return { ...node, items: node.items.with(index, withoutPrefix(node.items[index]!)) };
    }
    const rest: Choice = { kind: "choice", alternatives: alternatives.map(withoutPrefix), location };
    const bound = [start, value].map((label): Bind => ({
      kind: "bind",
      label,
      expression: label.expression,
      location,
    }));
    return sequence([...bound, depth < MAX_DEPTH ? factor(rest, depth + 1) : rest], 2, location);
  }

  rewriteRules(program, ["choice"], (node) => factor(node, 1));
}

/** The opaque kinds that do nothing but run their code and match their children. */
const WITHOUT_OWN_EFFECT = new Set<Kind>(["fold", "predicate", "with"]);

/** Whether the runtime keeps track of `node`, or the compiler cannot look into it. */
function isUnknown(node: Expression): boolean {
  return node.kind === "seed" || (isOpaque(node) && !WITHOUT_OWN_EFFECT.has(node.kind));
}

/** What an alternative matches first, under its labels and actions. */
function firstItem(node: Expression): Expression | undefined {
  if (node.kind === "bind" || node.kind === "action") return firstItem(node.expression);
  if (node.kind !== "sequence") return standsStill(node) || node.kind === "constant" ? undefined : node;
  const first = node.items.find((item) => !standsStill(item));
  return first && firstItem(first);
}

function areAlike(a: Expression | undefined, b: Expression | undefined): boolean {
  if (!a || a.kind !== b?.kind) return false;
  if (a.kind === "call" && b.kind === "call")
    return a.rule === b.rule && a.labels.length === 0 && !grows(a.rule);
  if (a.kind === "literal" && b.kind === "literal") return a.text === b.text && a.ignoreCase === b.ignoreCase;
  const identify = numbering<unknown>();
  return structuralKey([a], identify) === structuralKey([b], identify) && freeLabels([a]).length === 0;
}
