// Chooses among the forms of the runtime, once the rules and the grammar's code have asked for what they need.
import type { Context } from "./context.ts";

export function chooseFeatures({
  runtime,
  settings,
  staleness,
  recovers,
  rehearsal,
  outline,
  isPooled,
}: Context): void {
  if (staleness.hasBudget) runtime.enable("budget");
  if (staleness.hasBudget || runtime.has("peg$clock")) runtime.enable("clock");
  if (staleness.skipsBranches) runtime.enable("skipping");
  if (runtime.has("peg$noteWrite") || runtime.has("peg$noteTally")) runtime.enable("writers");
  if (staleness.hasBudget || runtime.has("peg$countRetry")) runtime.enable("countedTries");
  if (runtime.has("peg$buffer")) runtime.enable("bytes");
  if (runtime.has("peg$buffer") && !isPooled) runtime.enable("spareBytes");
  if (runtime.has("peg$isRematching")) runtime.enable("skippedCode");
  if (runtime.has("peg$callLibrary")) runtime.enable("libraries");
  if (runtime.has("peg$leaveState")) runtime.enable("state");
  if (recovers) runtime.enable("recovery");
  if (rehearsal) runtime.enable("rehearsal");
  if (outline) runtime.enable("answers");
  if (runtime.has("peg$enterName")) runtime.enable("hiddenFailures");
  if (settings.errors === "readable") runtime.enable("readableErrors");
  const memoizers = ["peg$memoTable", "peg$memoize"] as const;
  if (settings.optimize === "speed" && memoizers.some((name) => runtime.has(name)))
    runtime.enable("memoTables");

  if (settings.errors === "readable") runtime.prefer("peg$errorAt$readable");
  const locators = ["location", "peg$computeLocation", "peg$trace", "peg$recover"] as const;
  if (!locators.some((name) => runtime.has(name))) runtime.prefer("peg$place$once");
  if (settings.optimize === "speed") return;
  for (const name of ["expand", "memoTable", "memoLookUp", "memoEnter", "memoStore"] as const)
    runtime.prefer(`peg$${name}$small`);
}
