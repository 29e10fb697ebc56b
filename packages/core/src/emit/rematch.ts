// Tracking the furthest failure is slow, so where that is safe a parser skips it, and rematches input that fails.
import type { Code } from "../ir/nodes.ts";
import { uses } from "../ir/program.ts";
import type { Emission } from "./emission.ts";

/** The blocks that do not run in the second match. Undefined for a parser that keeps failures in its first. */
export function planRematch({ program, settings, effects }: Emission): Set<Code> | undefined {
  const canRematch =
    // With readable errors it would double the memory that a failure takes.
    settings.errors !== "readable" &&
    !settings.trace &&
    // The test in each skipped block would make the parser larger.
    (settings.optimize === "speed" || effects.skippedOnRematch?.size === 0) &&
    !uses(program, "foreign") &&
    !program.rules.some(({ layers }) => layers.includes("cache"));
  return canRematch ? effects.skippedOnRematch : undefined;
}
