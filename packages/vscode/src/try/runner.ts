// The process that parses one input.
import { createRequire, register } from "node:module";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import type { Outcome, Trial } from "./run.ts";

const MAX_LENGTH = 200_000;

/** Serves the parser as if it were a file beside the grammar, so that its imports resolve and nothing is written. */
const HOOKS = `
  let parser;
  export const initialize = (data) => void (parser = data);
  export const resolve = (specifier, context, next) =>
    specifier === parser.url ? { url: specifier, shortCircuit: true } : next(specifier, context);
  export const load = (url, context, next) =>
    url === parser.url ? { format: "module", source: parser.code, shortCircuit: true } : next(url, context);`;

interface Parser {
  parse(input: string, options: object): unknown;
  tryParse?(input: string, options: object): { value: unknown; errors: unknown[] };
}

const show = (value: unknown): string =>
  inspect(value, { depth: 32, breakLength: 60, maxArrayLength: 1000 }).slice(0, MAX_LENGTH);

async function attempt({ code, path, input }: Trial): Promise<Outcome> {
  const describe = (error: unknown): string => {
    const { format } = (error ?? {}) as { format?: (sources: object[]) => string };
    if (typeof format === "function") return format.call(error, [{ source: "input", text: input }]);
    return error instanceof Error ? String(error) : `Thrown: ${show(error)}`;
  };
  try {
    const url = `${pathToFileURL(path).href}.mjs`;
    register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, { data: { url, code } });
    // For a grammar that was written for CommonJS.
    globalThis.require = createRequire(path);
    process.send!("ready");
    const parser = (await import(url)) as Parser;
    const options = { grammarSource: "input" };
    if (!parser.tryParse) return { value: show(parser.parse(input, options)) };
    const { value, errors } = parser.tryParse(input, options);
    return { value: show(value), error: errors.map(describe).join("\n\n") };
  } catch (error) {
    return { error: describe(error) };
  }
}

process.once("message", async (trial: Trial) => process.send!(await attempt(trial)));
