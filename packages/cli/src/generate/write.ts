// Writes the outputs, and never over an input or a module that an input loads.
import { type BigIntStats, fstatSync, statSync, writeFileSync } from "node:fs";
import { tryOrUndefined } from "@pegsmith/core";
import { followLinks, uninterrupted, writeAtomically } from "@pegsmith/project";
import { attempt, Mistake } from "../failure.ts";
import { STANDARD_STREAM } from "../inputs.ts";
import { printFile, quoted } from "../terminal.ts";
import { holdsOwnWork } from "./own-work.ts";

export type OutputFile = readonly [path: string, text: string];

/** The status of a path or a file descriptor. Undefined if there is nothing there to look at. */
function statsOf(file: string | number): BigIntStats | undefined {
  const options = { bigint: true } as const;
  return tryOrUndefined(() =>
    typeof file === "number" ? fstatSync(file, options) : statSync(file, options),
  );
}

/**
 * Names cannot tell whether two files are one, because of links and of file systems that ignore case. Some file systems
 * have no inode numbers.
 */
const isSameFile = (a: BigIntStats | undefined, b: BigIntStats | undefined): boolean =>
  a !== undefined && a.ino !== 0n && a.ino === b?.ino && a.dev === b.dev;

/** The stream that a path such as `/dev/stdout` stands for. To replace the file behind it would defeat a `>>`. */
export function streamAt(path: string): NodeJS.WriteStream | undefined {
  const stats = statsOf(path);
  return [process.stdout, process.stderr].find(({ fd }) => isSameFile(stats, statsOf(fd)));
}

/** A standard stream, a device or a pipe is written to, and not replaced. */
function isSpecial([path]: OutputFile): boolean {
  const stats = statsOf(path);
  return streamAt(path) !== undefined || (stats !== undefined && !stats.isFile() && !stats.isDirectory());
}

/**
 * `inputs` are paths, or `-` for standard input, which may be redirected from a file. `findLoaded` gives the modules
 * that the code in them loads. Such a module may be replaced only if it was generated, as by an earlier run.
 */
export async function writeOutputs(
  files: OutputFile[],
  inputs: string[],
  findLoaded: () => string[],
): Promise<void> {
  const read = inputs.map((path) => statsOf(path === STANDARD_STREAM ? 0 : path));
  const names = files.map(([path]) => quoted(path)).join(" and ");
  await attempt(`write ${names}`, () => {
    const taken = new Set(inputs.filter((_, index) => read[index]?.isFile()).map(followLinks));
    for (const [path] of files) {
      const stats = statsOf(path);
      // A device or a pipe has no contents to lose.
      if (stats && !stats.isFile()) continue;
      const target = followLinks(path);
      if (taken.has(target) || read.some((input) => isSameFile(stats, input)))
        throw new Mistake(`Cannot write ${quoted(path)}: it is an input or another output`);
      const isTarget = (module: string): boolean => module === target || isSameFile(stats, statsOf(module));
      if (holdsOwnWork(path) && findLoaded().some(isTarget))
        throw new Mistake(
          `Cannot write ${quoted(path)}: it is a module that a grammar or an option loads. Give the output another name`,
        );
      taken.add(target);
    }
    return uninterrupted(() => writeAtomically(files.filter((file) => !isSpecial(file))));
  });
  // Writing to a pipe waits for a reader, so signals are not held back here.
  for (const [path, text] of files.filter(isSpecial)) {
    const stream = streamAt(path);
    if (stream) printFile(stream, text);
    else await attempt(`write ${quoted(path)}`, () => writeFileSync(path, text));
  }
}
