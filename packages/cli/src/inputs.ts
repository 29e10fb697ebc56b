// Reads what the command line names: files, `-` for standard input, and `npm:package/file`.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import {
  decode,
  findGrammars,
  MAX_GRAMMAR_BYTES,
  readGrammarFile,
  resolveRequired,
  type SourceFile,
  tooLarge,
  withSlashes,
} from "@pegsmith/project";
import { filterOf } from "@pegsmith/project/system";
import { attempt, Mistake } from "./failure.ts";
import { quoted } from "./terminal.ts";

export const STANDARD_STREAM = "-";

/** Standard input counts as a file of the working directory, which is where its imports start. */
const STDIN_PATH = resolve("stdin");

/** Gives absolute paths, and `-` as it is. A package is looked for from the file before it. */
export function locateInputs(names: string[]): string[] {
  let previous = STDIN_PATH;
  return names.map((name) => {
    if (name === STANDARD_STREAM) return name;
    if (!name.startsWith("npm:")) return (previous = resolve(existsSync(name) ? name : withSlashes(name)));
    const path = resolveRequired(name.slice("npm:".length), previous);
    if (path === undefined) throw new Mistake(`Cannot find "${name}" in the installed packages`);
    return (previous = path);
  });
}

export async function readInput(path: string): Promise<SourceFile> {
  if (path !== STANDARD_STREAM) return attempt(`read ${quoted(path)}`, () => readGrammarFile(path));
  const bytes = await readStandardInput(MAX_GRAMMAR_BYTES);
  return bytes.length > MAX_GRAMMAR_BYTES ? tooLarge(STDIN_PATH) : decode(bytes, STDIN_PATH);
}

/** Stops as soon as it has more than `limit` bytes. */
export async function readStandardInput(limit = Infinity): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((size += chunk.length) > limit) break;
  }
  return Buffer.concat(chunks);
}

/** The grammars that files, folders and globs stand for, less those of a `!glob`. By default, all in this folder. */
export async function expandGlobs(globs: string[]): Promise<string[]> {
  const wanted = globs.filter((glob) => !glob.startsWith("!"));
  const paths = new Set<string>();
  for (const glob of wanted.length > 0 ? wanted : ["."]) {
    const found = glob === STANDARD_STREAM ? [glob] : await findGrammars(glob);
    if (found.length === 0)
      throw new Mistake(`No grammar found ${glob === "." ? "in this folder" : `for "${glob}"`}`);
    for (const path of found) paths.add(path);
  }
  const exclusions = globs.filter((glob) => glob.startsWith("!"));
  const excluded = exclusions.map((glob) => withSlashes(glob).replace(/^!|\/$/g, ""));
  const isKept = filterOf(
    [],
    excluded.flatMap((glob) => [glob, `${glob}/**`]),
  );
  const kept = [...paths].filter((path) => path === STANDARD_STREAM || isKept(path));
  if (kept.length === 0) throw new Mistake(`No grammar is left after ${exclusions.join(" ")}`);
  return kept;
}
