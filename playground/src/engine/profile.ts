// Counts what a traced parser does. Such a parser reuses no result, so the counts show the grammar's own backtracking.
import type { Parser, TraceEvent } from "@pegsmith/core";
import { parseOptions } from "./run.ts";

export interface RuleProfile {
  rule: string;
  tries: number;
  matches: number;
  /** Tries at a place where the rule had been tried before. */
  repeats: number;
  /** Where the rule was tried most often. */
  worst: { offset: number; tries: number };
}

export interface Profile {
  /** The rules, with those that have the most repeats first. */
  rules: RuleProfile[];
  /** The repeats of all rules, by offset. */
  places: [offset: number, repeats: number][];
  /** Whether the parse was cut off at `MAX_TRIES`. */
  isPartial: boolean;
}

const MAX_TRIES = 250_000;

/**
 * A trace does not tell the instances of a rule with parameters apart, so no try of a rule in `generic` counts as a
 * repeat.
 */
export function profile(parser: Parser, input: string, startRule: string, generic: Set<string>): Profile {
  const rules = new Map<string, RuleProfile>();
  const triesAt = new Map<string, number>();
  const places = new Map<number, number>();
  let total = 0;

  function trace({ type, rule, location }: TraceEvent): void {
    const { offset } = location.start;
    if (type === "rule.match") rules.get(rule)!.matches++;
    if (type !== "rule.enter") return;
    if (++total > MAX_TRIES) throw new Error("Enough tries");

    let counts = rules.get(rule);
    if (!counts) {
      counts = { rule, tries: 0, matches: 0, repeats: 0, worst: { offset, tries: 0 } };
      rules.set(rule, counts);
    }
    const key = `${rule} ${offset}`;
    const tries = generic.has(rule) ? 1 : (triesAt.get(key) ?? 0) + 1;
    triesAt.set(key, tries);
    counts.tries++;
    if (tries > counts.worst.tries) counts.worst = { offset, tries };
    if (tries === 1) return;
    counts.repeats++;
    places.set(offset, (places.get(offset) ?? 0) + 1);
  }

  try {
    (parser.tryParse ?? parser.parse)(input, { ...parseOptions(startRule), tracer: { trace } });
  } catch {
    // A parse that fails has a profile too, and its error is shown by the untraced parse.
  }
  return {
    rules: [...rules.values()].sort((a, b) => b.repeats - a.repeats || b.tries - a.tries),
    places: [...places].sort(([a], [b]) => a - b),
    isPartial: total > MAX_TRIES,
  };
}
