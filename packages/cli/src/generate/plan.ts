// Which parsers a command line asks for, and where each goes.
import { basename, extname, join, resolve } from "node:path";
import { Mistake } from "../failure.ts";
import { locateInputs, STANDARD_STREAM } from "../inputs.ts";
import type { CommandOptions } from "../options.ts";
import { quoted } from "../terminal.ts";
import { streamAt } from "./write.ts";

export interface Target {
  /** The grammars that are combined: absolute paths, or `-`. */
  inputs: string[];
  /** The inputs of all targets, none of which may be overwritten. */
  allInputs: string[];
  /** The parser's path, less the extension, unless `--output` gives one. */
  stem: string;
  destination: "file" | "stdout" | "nowhere";
}

export function planTargets(names: string[], options: CommandOptions): Target[] {
  const isUnnamed = names.length === 0 || (names.length === 1 && names[0] === STANDARD_STREAM);
  const fallback = [options.input ?? []].flat();
  const given = isUnnamed ? (fallback.length > 0 ? fallback : [STANDARD_STREAM]) : names;
  const readsStdin = given.includes(STANDARD_STREAM);
  refuseConflicts(options, readsStdin);
  const inputs = locateInputs(given);

  const { multiOutput } = options;
  const destination = destinationOf(options, readsStdin);
  if (options.dts && multiOutput === undefined && destination !== "file")
    throw new Mistake("Must supply output file with --dts");
  if (multiOutput !== undefined) return planSeparately(inputs, multiOutput);
  // The parser of an installed grammar goes to the working directory.
  const first = given[0]!.startsWith("npm:") ? basename(inputs[0]!) : inputs[0]!;
  const stem = resolve(readsStdin ? "stdout" : withoutExtension(first));
  return [{ inputs, allInputs: inputs, stem, destination }];
}

function destinationOf(options: CommandOptions, readsStdin: boolean): Target["destination"] {
  const { output } = options;
  if (output !== undefined && output !== STANDARD_STREAM)
    return streamAt(output) === process.stdout && output.startsWith("/dev/") ? "stdout" : "file";
  if (hasTest(options)) return "nowhere";
  return readsStdin || output === STANDARD_STREAM ? "stdout" : "file";
}

function planSeparately(inputs: string[], folder: string): Target[] {
  const owners = new Map<string, string>();
  return [...new Set(inputs)].map((input) => {
    const stem = resolve(join(folder, withoutExtension(basename(input))));
    const owner = owners.get(stem);
    if (owner) throw new Mistake(`${quoted(owner)} and ${quoted(input)} would be written to the same file`);
    owners.set(stem, input);
    return { inputs: [input], allInputs: inputs, stem, destination: "file" };
  });
}

/** Conflicts are checked here and not by commander, since an options file can give any of these options. */
function refuseConflicts(options: CommandOptions, readsStdin: boolean): void {
  const { ast, multiOutput, output, sourceMap, test, testFile, watch } = options;
  const isMulti = multiOutput !== undefined;
  const conflicts: [applies: unknown, message: string][] = [
    [test !== undefined && testFile !== undefined, "--test cannot be used with --test-file"],
    [ast && (hasTest(options) || sourceMap), "--ast cannot be used with --test, --test-file or --source-map"],
    [ast && options.dts, "--ast cannot be used with --dts"],
    [isMulti && output !== undefined, "--multi-output cannot be used with --output"],
    [isMulti && readsStdin, "--multi-output cannot be used with stdin; name the grammars"],
    [watch && (readsStdin || testFile === STANDARD_STREAM), "Cannot watch stdin; name a file"],
    [readsStdin && testFile === STANDARD_STREAM, "The grammar and --test-file cannot both come from stdin"],
    [
      sourceMap && hasTest(options) && output === undefined && !isMulti,
      "A test writes no parser for --source-map to describe; add --output",
    ],
    [sourceMap === "hidden:inline", "A source map cannot be both hidden and inline"],
    [output === "", "--output needs a file name, or - for stdout"],
  ];
  const conflict = conflicts.find(([applies]) => applies);
  if (conflict) throw new Mistake(conflict[1]);
}

/** The empty text is a test too. */
export function hasTest({ test, testFile }: CommandOptions): boolean {
  return test !== undefined || testFile !== undefined;
}

export function withoutExtension(path: string): string {
  return path.slice(0, path.length - extname(path).length);
}
