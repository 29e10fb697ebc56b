// Tracking the furthest failure is slow, so where that is safe a parser skips it, and rematches input that fails.
import { uses } from "../ir/program.ts";
import type { Emission } from "./emission.ts";

export function rematches({ program, settings, tuning, effects }: Emission): boolean {
  return (
    effects.skippedOnRematch !== undefined &&
    // With readable errors, a rematch would double the memory that a failure takes.
    settings.errors !== "readable" &&
    !settings.trace &&
    (tuning.guardsEffects || effects.skippedOnRematch.size === 0) &&
    !uses(program, "foreign") &&
    !program.rules.some(({ layers }) => layers.includes("cache"))
  );
}
