// `--test` and `--test-file`: runs the parser that was just compiled.
import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { pathToFileURL } from "node:url";
import { type SourceText, UNPRINTABLE } from "@pegsmith/core";
import { type Compilation, decode, displayPath } from "@pegsmith/project";
import { isParseError } from "@pegsmith/runner";
import { loadParser } from "@pegsmith/runner/node";
import { attempt, EXIT, reasonOf, reportFailure } from "../failure.ts";
import { readStandardInput, STANDARD_STREAM } from "../inputs.ts";
import type { CommandOptions } from "../options.ts";
import { complain, printDiagnostics, printValue, say } from "../terminal.ts";

/** The parser runs as if it had been written to `path`. Gives the exit code. */
export async function runTest(
  compilation: Compilation,
  path: string,
  options: CommandOptions,
): Promise<number> {
  const input = await readTestInput(options).catch((error: unknown) => void reportFailure(error));
  if (!input) return EXIT.testFailed;
  try {
    const format = compilation.settings.format === "es" ? "es" : "commonjs";
    const parser = await loadParser(compilation.output!.code, path, format);
    const { startRule, library } = options;
    const result: unknown = await parser.parse(input.text, {
      grammarSource: input.source,
      ...(startRule && { startRule }),
      ...(library && { peg$library: true }),
    });
    printValue(result);
    return EXIT.ok;
  } catch (error) {
    if (isParseError(error)) say(error.format([{ ...input, text: withoutEscapes(input.text) }]));
    else
      complain("error", `The grammar's code threw${placeOf(error, compilation, path)}: ${reasonOf(error)}`);
    return EXIT.testFailed;
  }
}

/** An escape is wider than its character, and would push the line out of step with the carets below it. */
const withoutEscapes = (text: string): string =>
  text.replace(UNPRINTABLE, (char) => (char < " " ? char : "�"));

async function readTestInput({ test, testFile = "" }: CommandOptions): Promise<SourceText | undefined> {
  if (test !== undefined) return { source: "command line", text: test };
  const isPiped = testFile === STANDARD_STREAM;
  const bytes = await attempt(`read "${testFile}"`, () =>
    isPiped ? readStandardInput() : readFileSync(testFile),
  );
  const file = decode(bytes, isPiped ? "stdin" : displayPath(testFile));
  if (!file.fault) return file;
  printDiagnostics([file.fault], [file]);
  return undefined;
}

/** The innermost place in a grammar that the error's stack leads through. */
function placeOf(error: unknown, { output }: Compilation, path: string): string {
  const map = new SourceMap({ file: path, sourceRoot: "", ...output!.map, sourcesContent: [] });
  const frames = error instanceof Error ? String(error.stack).split("\n") : [];
  for (const frame of frames.filter(
    (each) => each.includes(path) || each.includes(pathToFileURL(path).href),
  )) {
    const [, line, column] = /:(\d+):(\d+)\)?$/.exec(frame) ?? [];
    const origin = map.findOrigin(Number(line), Number(column));
    if ("fileName" in origin && origin.fileName)
      return ` at ${displayPath(origin.fileName)}:${origin.lineNumber}:${origin.columnNumber}`;
  }
  return "";
}
