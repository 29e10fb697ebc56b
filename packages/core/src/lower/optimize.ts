// The order of the rewrites. Each one is a file in ./rewrites that shows what it does.
import { analyzeEffects, type Effects } from "../analyze/effects.ts";
import { recoveringRules } from "../analyze/recovery.ts";
import { analyzeCandour, analyzeExpected } from "../analyze/reporting.ts";
import { planReuse } from "../analyze/reuse.ts";
import { analyzeSolidStart } from "../analyze/solid-start.ts";
import { analyzeStaleness, type Staleness } from "../analyze/staleness.ts";
import { analyzeStart, type StartOf } from "../analyze/start.ts";
import { reportBlockedReuse } from "../check/exponential.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Code, Program, Rule } from "../ir/nodes.ts";
import { callees, removeUnusedRules, uses } from "../ir/walk.ts";
import type { Settings } from "../options/options.ts";
import { cycleBreakers } from "../support/graph.ts";
import { type Outline, takeOutline } from "./outline.ts";
import { bypassProxies } from "./rewrites/bypass-proxies.ts";
import { addCheckpoints } from "./rewrites/checkpoints.ts";
import { countTries } from "./rewrites/count-tries.ts";
import { dropAbandonedErrors } from "./rewrites/drop-errors.ts";
import { dropUnusedValues } from "./rewrites/drop-values.ts";
import { flatten } from "./rewrites/flatten.ts";
import { guardChoices } from "./rewrites/guard-choices.ts";
import { hearInsideNames } from "./rewrites/hear-inside-names.ts";
import { inlineRules, type InliningBudget } from "./rewrites/inline-rules.ts";
import { joinText } from "./rewrites/join-text.ts";
import { keepLastMatches } from "./rewrites/last-match.ts";
import { resolveLeftRecursion } from "./rewrites/left-recursion.ts";
import { mergeClasses } from "./rewrites/merge-classes.ts";
import { scanLoops } from "./rewrites/scan-loops.ts";
import { analyzeHearing, silenceMuffled } from "./rewrites/silence.ts";
import { markStallingLoops } from "./rewrites/stalling-loops.ts";
import { removeTrivialActions } from "./rewrites/trivial-actions.ts";

/** Facts about the calls that are left once rules are inlined. */
interface Calls {
  /** A rule on each recursive cycle. */
  recursive: Set<Rule>;
  /** The rules that may recover from an error. */
  recovering: Set<Rule>;
}

export interface Optimized extends Calls, Staleness {
  program: Program;
  effects: Effects;
  /** For readable errors and completion. */
  outline: Outline | undefined;
  /** Nobody could tell if a whole parse ran twice. */
  canRepeat: boolean;
}

const BUDGETS: Record<Settings["optimize"], InliningBudget & { copy: number }> = {
  speed: { small: 5, growth: 24, caller: 120, recursiveCaller: 30, copy: 40 },
  size: { small: 1, growth: 0, caller: 2000, recursiveCaller: 2000, copy: 0 },
};

/** What the rewrites go by. */
interface Facts {
  effects: Effects;
  isDispensable(code: Code): boolean;
}

/** Rewrites `program` in place. */
export function optimize(program: Program, settings: Settings, diagnostics: Diagnostic[]): Optimized {
  const { cache, trace } = settings;

  mergeClasses(program);
  removeUnusedRules(program);
  const effects = analyzeEffects(program);
  const growing = resolveLeftRecursion(program);
  if (trace) bypassProxies(program);
  markStallingLoops(program);
  removeUnusedRules(program);

  // With the cache, code that ran once is not run again, so even reading shows whether it ran.
  const isDispensable = (code: Code): boolean =>
    effects.isDispensable(code) && !(cache && (effects.readsState(code) || effects.of(code) === "mutating"));
  const start = (): StartOf => analyzeStart(program, effects, isDispensable);
  // With the cache, a second try shows even on white space.
  const solidStart = cache ? undefined : analyzeSolidStart(program, effects);
  const plan = planReuse(program, { effects, cache, unfit: growing, start: solidStart ?? start() });
  const staleness = analyzeStaleness(program, plan, effects, settings);
  diagnostics.push(...reportBlockedReuse(program, plan, effects, staleness, settings));
  if (settings.backtracking === "bounded") countTries(plan.counted);
  const isRetraced = settings.errors === "readable" || settings.completion;
  if (isRetraced) addCheckpoints(program);
  const outline = isRetraced ? takeOutline(program, start(), plan) : undefined;
  if (settings.errors === "readable") hearInsideNames(program);

  // A tracer hears of every try, which is an effect: with it, a result is reused only past the budget.
  for (const rule of !trace || (staleness.hasBudget && !cache) ? plan.reused : [])
    rule.layers.push(plan.abutting.has(rule) ? "reuse-abutting" : "reuse");
  if (trace) {
    dropAbandonedErrors(program);
    for (const rule of program.rules) addTracing(rule, cache && !growing.has(rule));
    return { program, effects, outline, canRepeat: false, ...staleness, ...analyzeCalls(program) };
  }
  for (const rule of plan.cached) rule.layers.push("cache");

  const facts = { effects, isDispensable };
  simplify(program, settings, facts);
  const canRepeat = effects.areAllContained && !uses(program, "foreign") && plan.cached.size === 0;
  const calls = analyzeCalls(program);
  streamlineFailures(program, settings, facts);
  return { program, effects, outline, canRepeat, ...staleness, ...calls };
}

function analyzeCalls(program: Program): Calls {
  return {
    recursive: cycleBreakers(program.startRules.values(), callees),
    recovering: recoveringRules(program),
  };
}

/** The rewrites that change only how the work is done. */
function simplify(program: Program, { optimize: goal, language }: Settings, facts: Facts): void {
  const { effects, isDispensable } = facts;
  const forSpeed = goal === "speed";
  removeTrivialActions(program, effects);
  inlineRules(program, BUDGETS[goal]);
  // In TypeScript, a label has to be the array that its type says.
  if (language === "js" && joinText(program, effects)) removeTrivialActions(program, effects);
  dropAbandonedErrors(program);
  const itemsRead = forSpeed ? effects.itemsRead : (): undefined => undefined;
  dropUnusedValues(program, { isDispensable, itemsRead }, BUDGETS[goal].copy);
  flatten(program);
  scanLoops(program);
  if (forSpeed && !effects.positions.replacesInput) keepLastMatches(program);
}

/** The rewrites that make failing cheap. They change no call, so what is known of calls holds after them. */
function streamlineFailures(program: Program, { optimize: goal }: Settings, facts: Facts): void {
  const hearing = analyzeHearing(program);
  if (goal === "speed") addGuards(program, facts);
  silenceMuffled(program, hearing);
}

/** A tracer hears of every rule, with its value, so nothing is optimised away. */
function addTracing(rule: Rule, cache: boolean): void {
  if (cache && rule.parameters.length === 0) rule.layers.push("cache");
  if (rule.definition) rule.layers.push("trace");
}

function addGuards(program: Program, { effects, isDispensable }: Facts): void {
  const start = analyzeStart(program, effects, isDispensable);
  const isCandid = analyzeCandour(program, start, effects.canFail);
  guardChoices(program, { start, expected: analyzeExpected(program.rules, start), isCandid });
}
