import { effect } from "@preact/signals-core";
import type { ParseOutcome } from "../engine/run.ts";
import type { Finished } from "../job.ts";
import type { App } from "./app.ts";
import { byId, emptyState, fill } from "./dom.ts";
import { valueTree } from "./value-tree.ts";
import { OBSTACLES } from "./words.ts";

export function showResult({ session }: App): void {
  effect(() => {
    const obstacle = session.obstacle.value;
    fill(
      byId("result"),
      obstacle ? emptyState(...OBSTACLES[obstacle]) : describe(session.outcome.last.value),
    );
  });
}

function describe(finished: Finished<unknown, ParseOutcome> | undefined): HTMLElement | undefined {
  if (!finished) return undefined;
  const { output, failure = "" } = finished;
  if (!output) {
    return emptyState(failure, "Look for a loop in the grammar's code, or for backtracking under Profile.");
  }
  if (output.value) return valueTree(output.value);
  if (output.thrown) return emptyState("The grammar's code threw", output.thrown.message);
  return emptyState("The input does not match", output.errors[0]?.message);
}
