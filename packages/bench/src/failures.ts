// What an error costs in the SQL example, as opposed to a valid parse. Each task runs in a process of its own.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { CURRENT } from "./compilers.ts";
import { peak, type Peak } from "./measure.ts";
import { REPOSITORY } from "./paths.ts";

interface SqlParser {
  parse(input: string): unknown;
  tryParse(input: string): unknown;
  complete(input: string): unknown;
}

const read = (name: string): string => readFileSync(join(REPOSITORY, "fixtures/examples/sql", name), "utf8");

/** What each task adds to the valid statements, and what it calls. */
const TASKS = {
  valid: ["", (parser, input) => parser.parse(input)],
  "readable error": ["SELECT a FORM t;", (parser, input) => errorOf(() => parser.parse(input))],
  tryParse: ["SELECT a FORM t; SELECT 1;", (parser, input) => parser.tryParse(input)],
  complete: ["SELECT a FR", (parser, input) => parser.complete(input)],
} satisfies Record<string, [string, (parser: SqlParser, input: string) => unknown]>;

export type Task = keyof typeof TASKS;
export const FAILING_TASKS = Object.keys(TASKS).slice(1) as Task[];

function errorOf(work: () => unknown): unknown {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("The typo was accepted");
}

export async function failing(task: Task, megabytes: number): Promise<Peak> {
  const { generate } = (await import(pathToFileURL(CURRENT).href)) as {
    generate(text: string, options: object): SqlParser;
  };
  const loadGrammar = (source: string): object => ({ source, text: read(source) });
  const parser = generate(read("sql.pegjs"), { grammarSource: "./sql.pegjs", loadGrammar });
  const [ending, run] = TASKS[task];
  const sample = read("sample.sql");
  const inputOf = (size: number): string => sample.repeat((size * 1e6) / sample.length) + ending;
  return peak((input) => run(parser, input), inputOf(0.1), inputOf(megabytes));
}
