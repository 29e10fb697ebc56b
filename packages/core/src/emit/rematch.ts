// Tracking the furthest failure is slow, so where that is safe a parser skips it, and rematches input that fails.
import { uses } from "../ir/program.ts";
import type { Emission } from "./emission.ts";

export function rematches({ program, settings, tuning, effects }: Emission): boolean {
  return (
    tuning.rematches &&
    effects.skippedOnRematch !== undefined &&
    // With readable errors, a rematch would double the memory that a failure takes.
    settings.errors !== "readable" &&
    !settings.trace &&
    !uses(program, "foreign") &&
    !program.rules.some(({ layers }) => layers.includes("cache"))
  );
}
