// Chooses among the forms of the runtime.
import type { EmitContext } from "./context.ts";
import { changesAnything, needsReentry } from "./retrace/values.ts";
import { changesInput } from "./user-code/input.ts";
import type { Features, SnippetName, Variant } from "./link/index.ts";

const SMALL = ["expand", "memoTable", "memoLookUp", "memoEnter", "memoStore"] as const;

/** `uses` tells which snippets the parser asks for directly. The linker calls this once the whole parser is written. */
export function chooseFeatures(
  context: EmitContext,
  uses: (...anyOf: SnippetName[]) => boolean,
): { features: Features; variants: Variant[] } {
  const { settings, tuning, staleness, recovers, rehearsal, outline, isPooled, expectations } = context;
  const { editor } = settings;
  const isReadable = settings.errors === "readable";
  const features: Features = {
    answers: outline !== undefined,
    budget: staleness.hasBudget,
    bytes: uses("peg$buffer"),
    changedInput: changesInput(context),
    changingCode: editor && changesAnything(context),
    clock: staleness.hasBudget || uses("peg$clock"),
    countedTries: staleness.hasBudget || uses("peg$countRetry"),
    editor,
    hiddenFailures: uses("peg$enterName"),
    libraries: uses("peg$callLibrary"),
    memoTables: tuning.runtime === "fast" && uses("peg$memoTable", "peg$memoize"),
    mutations: uses("peg$lastMutation"),
    numberedFailures: expectations.areNumbered,
    readableErrors: isReadable,
    recovery: recovers,
    reentry: editor && needsReentry(context),
    rehearsal: rehearsal !== undefined,
    skippedCode: uses("peg$isRematching"),
    skipping: staleness.skipsBranches,
    spareBytes: uses("peg$buffer") && !isPooled,
    state: uses("peg$leaveState"),
    unless: expectations.areConditional,
    writers: uses("peg$noteWrite", "peg$noteTally"),
  };
  const variants: Variant[] =
    tuning.runtime === "small" ? SMALL.map((name) => `peg$${name}$small` as const) : [];
  if (isReadable) variants.push("peg$errorAt$readable");
  if (editor) variants.push("peg$stepRule$editor", "peg$locate$editor");
  if (!editor && !uses("location", "peg$computeLocation", "peg$trace", "peg$recover"))
    variants.push("peg$place$once");
  return { features, variants };
}
