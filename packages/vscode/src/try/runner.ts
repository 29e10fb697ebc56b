// The process that parses one input.
import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { inspect } from "node:util";
import { attemptParse } from "@pegsmith/runner";
import { loadParser } from "@pegsmith/runner/node";
import type { Trial, TrialOutcome } from "./run.ts";

const MAX_LENGTH = 200_000;

const show = (value: unknown): string =>
  inspect(value, { depth: 32, breakLength: 60, maxArrayLength: 1000 }).slice(0, MAX_LENGTH);

const describeThrown = (thrown: unknown): TrialOutcome => ({
  error: thrown instanceof Error ? String(thrown) : `Thrown: ${show(thrown)}`,
});

async function attempt({ code, path: opened, input }: Trial): Promise<TrialOutcome> {
  // The parser's imports start from the grammar itself, and not from a link to it.
  const path = existsSync(opened) ? realpathSync(opened) : opened;
  // A grammar that was written for CommonJS may call `require` in any way, as in `require(__dirname + "/x")`.
  Object.assign(globalThis, { require: createRequire(path), __filename: path, __dirname: dirname(path) });
  // The hooks are in place once this returns, and the grammar's code has not run yet.
  const loading = loadParser(code, path, "es");
  process.send!("ready");
  const result = attemptParse(await loading, input, { grammarSource: "input" });
  if ("thrown" in result) return describeThrown(result.thrown);
  const error = result.errors.map((each) => each.format([{ source: "input", text: input }])).join("\n\n");
  return { ...("value" in result && { value: show(result.value) }), ...(error && { error }) };
}

process.once("message", async (trial: Trial) => process.send!(await attempt(trial).catch(describeThrown)));
