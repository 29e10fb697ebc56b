// `pegsmith [grammars]`: Peggy's command line.
import { resolve } from "node:path";
import { watch } from "@pegsmith/project";
import type { Command } from "commander";
import { reportFailure } from "../failure.ts";
import { type Flags, gatherOptions } from "../options.ts";
import { addParserFlags } from "../parser-flags.ts";
import { quoted, say } from "../terminal.ts";
import { Job } from "./job.ts";
import { planTargets } from "./plan.ts";

export function defineGenerate(program: Command): Command {
  program
    .description("Compile a PEG.js or Peggy grammar to a parser.")
    .argument(
      "[grammars...]",
      "files to combine into one parser; - is standard input, npm:package/file is installed",
    )
    .option("-o, --output <file>", "where to write the parser, or - (default: beside the grammar)")
    .option("--multi-output <folder>", "write one parser for each grammar")
    .option("-m, --source-map [file]", "write a source map; also inline, or hidden:<file>")
    .option("--dts", "write a declaration file beside the parser")
    .option("--ast", "write the syntax tree as JSON instead of a parser")
    .option("-t, --test <text>", "parse the text and print the result")
    .option("-T, --test-file <file>", "parse the file, or - for standard input, and print the result")
    .option("-S, --start-rule <rule>", "allow the rule as a start, and test from it")
    .option("--library", "test in library mode, which prints the state of the parser with the result")
    .option("-w, --watch", "run again whenever a file that was read changes")
    .option("--verbose", "also print diagnostics of severity info, and what was written");
  return addParserFlags(program).action(generate);
}

async function generate(names: string[], flags: Flags): Promise<void> {
  const options = await gatherOptions(flags);
  const jobs = planTargets(names, options.command).map((target) => new Job(target, options));
  const runAll = async (chosen: Job[]): Promise<number> => {
    const codes = [];
    for (const job of chosen) codes.push(await job.run().catch(reportFailure));
    return Math.max(...codes);
  };

  if (!options.command.watch) {
    process.exitCode = await runAll(jobs);
    return;
  }
  // Nobody is left to read what further runs would print.
  process.stdout.once("error", () => process.exit());
  const { testFile } = options.command;
  const watched = (job: Job): string[] => [...job.files, ...(testFile ? [resolve(testFile)] : [])];
  await watch(async (changed) => {
    for (const path of changed) say(`${quoted(path)} changed...`);
    await runAll(
      jobs.filter((job) => changed.length === 0 || watched(job).some((path) => changed.includes(path))),
    );
    return jobs.flatMap(watched);
  });
}
