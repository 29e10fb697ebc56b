// What the hosts have in common that load a grammar as a program runs: Node and Bun.
import type { DeclarationPlan } from "@pegsmith/project";
import { draft } from "@pegsmith/project/infer";

/** A program that runs where it cannot write has no use for a warning about that. */
export const DECLARE_QUIETLY: DeclarationPlan = { draftHere: draft, warn() {} };
