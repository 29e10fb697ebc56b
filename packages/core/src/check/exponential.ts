// Reports where backtracking multiplies and something keeps the memoized results from being reused.
import type { AnyNode } from "acorn";
import type { Effects } from "../analyze/effects/index.ts";
import type { Facts } from "../analyze/facts.ts";
import type { Retry } from "../analyze/grammar/retries.ts";
import { diagnostic, type Diagnostic, type Note } from "../diagnostics/diagnostic.ts";
import { callGraph } from "../ir/call-graph.ts";
import type { Code, Expression, Program, Rule } from "../ir/nodes.ts";
import { codeIn } from "../ir/program.ts";
import { children, codeOf, descendants } from "../ir/walk.ts";
import { locateInScript } from "../resolve/scripts.ts";
import type { LocationRange } from "../support/location.ts";

const MAX_STEPS = 1000;

/** Why a result is not reused. With `isRefused`, the branch that repeats the work cannot be skipped either. */
interface Obstacle {
  notes: Note[];
  isRefused: boolean;
}

/** Reports each rule at most once. */
export function* reportBlockedMemoization(
  program: Program,
  { memo: plan, effects, staleness, settings: { backtracking } }: Facts,
): Iterable<Diagnostic> {
  const { countsEffects, timestampOf, writers } = staleness;
  const reported = new Set<LocationRange>();
  function* report(rule: Rule, location: LocationRange, obstacle: Obstacle): Iterable<Diagnostic> {
    const { notes, isRefused } = obstacle;
    if (reported.has(rule.location)) return;
    reported.add(rule.location);
    const outcome = backtracking === "exact" ? "unbounded" : isRefused ? "refused" : "bounded";
    const warning = diagnostic("exponential-time", location, { name: rule.name, outcome }, notes);
    yield outcome === "bounded" ? { ...warning, severity: "info" } : warning;
  }

  // Culprits to look for, worst first. Code with an effect of its own is blamed before code tainted by its labels.
  const searches = [
    (code: Code) => writers.has(code),
    (code: Code) => countsEffects && effects.causeOf(code) !== undefined,
    (code: Code) => timestampOf(code) === "peg$lastEffect",
    (code: Code) => timestampOf(code) === "peg$lastMutation",
  ].map((test) => ({ test, inCallees: findInCallees(program, test) }));

  function obstacleTo({ branch, isLookahead, first, again: { rule } }: Retry): Obstacle | undefined {
    const [captured] = rule.parameters;
    if (captured && plan.runaway.length > 0) return unmemoizable(rule);
    const between = runsBeforeGivingUp(branch, first, isLookahead);
    for (const { test, inCallees } of searches) {
      const inside = inCallees(first);
      // A mutation inside a match is a part of its result, and spoils nothing.
      const culprit =
        (inside && effects.of(inside) === "effectful" ? inside : undefined) ??
        between.flatMap(codeOf).find(test) ??
        between.map(inCallees).find(Boolean);
      if (!culprit) continue;
      const state = writers.get(culprit);
      return { notes: explain(culprit, effects, state), isRefused: state !== undefined };
    }
    return undefined;
  }

  if (plan.runaway.length > 0 || searches.some(({ inCallees }) => inCallees !== NOWHERE)) {
    for (const retry of plan.retries()) {
      const { first, again } = retry;
      const obstacle = obstacleTo(retry);
      if (!obstacle) continue;
      if (first !== again)
        obstacle.notes.unshift({ message: "It is first tried here", location: first.location });
      yield* report(again.rule, again.location, obstacle);
    }
  }
  for (const rule of plan.runaway) yield* report(rule, rule.location, unmemoizable(rule));
  for (const rule of callGraph(program).recursive) {
    if (!plan.unshared.has(rule)) continue;
    const message = "It can match nothing twice in a row, and each match needs a value of its own";
    const notes = [{ message, location: rule.body.location }];
    yield* report(rule, rule.location, { notes, isRefused: false });
  }
}

function unmemoizable({ parameters: [captured], body }: Rule): Obstacle {
  const cause = captured
    ? "An argument reads this label"
    : "It is left-recursive through rules that can match nothing";
  const message = `${cause}, so the result depends on more than the place`;
  return { notes: [{ message, location: (captured ?? body).location }], isRefused: true };
}

function explain(code: Code, effects: Effects, state: string | undefined): Note[] {
  const { location } = code.script;
  if (state) {
    const message = `This code may change state in "${state}" that other code sees; use %state, or set cache: true`;
    return [{ message, location }];
  }
  const cause = effects.causeOf(code);
  if (!cause || cause.node.type === "Program") {
    const doing =
      effects.of(code) === "mutating" ? "change a value that is to be reused" : "have a side effect";
    return [{ message: `This code may ${doing}`, location }];
  }
  const { script, node } = cause;
  const [doing, subject] = describeEffect(node);
  const words = script.javascript.slice(subject.start, subject.end).replace(/\s+/g, " ");
  const own = {
    message: `This ${doing} "${words.length > 40 ? `…${words.slice(-40)}` : words}", which may be a side effect`,
    location: locateInScript(script, node),
  };
  return script === code.script
    ? [own]
    : [{ message: "This code calls a helper with an effect", location }, own];
}

function describeEffect(node: AnyNode): [doing: string, subject: AnyNode] {
  if (node.type === "CallExpression" || node.type === "NewExpression") return ["calls", node.callee];
  if (node.type === "AssignmentExpression") return ["changes", node.left];
  return node.type === "UpdateExpression" ? ["changes", node.argument] : ["uses", node];
}

const NOWHERE = (): undefined => undefined;

/** The nearest code that `test` accepts, in the rules that a call leads to. */
function findInCallees(
  program: Program,
  test: (code: Code) => boolean,
): (node: Expression) => Code | undefined {
  const nearest = new Map<Rule, Code>();
  for (const rule of program.rules) {
    const code = codeIn(rule).find(test);
    if (code) nearest.set(rule, code);
  }
  if (nearest.size === 0) return NOWHERE;
  const { callers } = callGraph(program);
  for (const [rule, code] of nearest)
    for (const caller of callers(rule)) if (!nearest.has(caller)) nearest.set(caller, code);
  return (node) => (node.kind === "call" ? nearest.get(node.rule) : undefined);
}

/**
 * The nodes that can finish after `call` and before `branch` is given up. Once its last item has matched, a branch
 * is not given up any more, unless it is a lookahead.
 */
function runsBeforeGivingUp(branch: Expression, call: Expression, isLookahead: boolean): Expression[] {
  const seen = new Set<Expression>();
  function search(node: Expression, isLast: boolean): Expression[] | undefined {
    if (node === call) return [];
    if (seen.has(node) || seen.size > MAX_STEPS) return undefined;
    seen.add(node);
    const parts = node.kind === "call" ? [node.rule.body] : children(node);
    for (const [index, part] of parts.entries()) {
      const found = search(part, isLast && (node.kind !== "sequence" || index === parts.length - 1));
      if (!found) continue;
      const after = node.kind === "sequence" ? parts.slice(index + 1) : [];
      if (isLast && after.at(-1)?.kind !== "predicate") after.pop();
      return [...found, ...after.flatMap(descendants), ...(isLast || node.kind === "call" ? [] : [node])];
    }
    return undefined;
  }
  return search(branch, !isLookahead) ?? [];
}
