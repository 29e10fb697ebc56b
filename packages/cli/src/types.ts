// `pegsmith types`: writes the declarations that the plugins would, without a bundler.
import type { CompileOptions } from "@pegsmith/core";
import { diagnosticsOf, isInstalled, Project, watch } from "@pegsmith/project";
import { declareImport } from "@pegsmith/project/infer";
import { Command, Option } from "commander";
import { EXIT, Mistake, reportFailure } from "./failure.ts";
import { expandGlobs, readInput, STANDARD_STREAM } from "./inputs.ts";
import { type Flags, gatherOptions } from "./options.ts";
import { addParserFlags } from "./parser-flags.ts";
import { blamingPlugins } from "./plugins.ts";
import { complain, count, printDiagnostics, quoted, say } from "./terminal.ts";

export function typesCommand(): Command {
  const command = new Command("types")
    .description("write a declaration file for each grammar")
    .argument("[globs...]", "files, folders or globs (default: every grammar outside node_modules)")
    .option("--dts <folder>", "write them in the folder instead of beside the grammars")
    .addOption(
      new Option("--check", "write nothing, and fail if one is missing or out of date").conflicts("watch"),
    )
    .option("-w, --watch", "keep them current");
  return addParserFlags(command).action(types);
}

async function types(globs: string[], { check, dts, watch: isWatching, ...flags }: Flags): Promise<void> {
  if (globs.includes(STANDARD_STREAM)) throw new Mistake("Cannot declare stdin; name a file");
  const { compiler } = await gatherOptions(flags);
  const writer = new Writer(compiler, dts as string | undefined, !check);
  const paths = await expandGlobs(globs);
  if (!isWatching) {
    process.exitCode = await writer.run(paths);
    return;
  }
  // The last grammar may be deleted, and another be made.
  const find = (): Promise<string[]> => expandGlobs(globs).catch(() => []);
  await watch(
    async (changed) => {
      const current = await find();
      await writer.run(
        current.filter((path) => writer.inputs.get(path)?.some((input) => changed.includes(input)) ?? true),
      );
      for (const path of writer.inputs.keys()) if (!current.includes(path)) writer.inputs.delete(path);
      return [...writer.inputs.values()].flat();
    },
    async () => (await find()).some((path) => !writer.inputs.has(path)),
  );
}

class Writer {
  /** For each grammar, what its declaration was made from. */
  readonly inputs = new Map<string, string[]>();
  readonly #options: CompileOptions;
  readonly #project: Project;
  readonly #folder: string | undefined;
  readonly #mayWrite: boolean;

  constructor(options: CompileOptions, folder: string | undefined, mayWrite: boolean) {
    this.#options = options;
    this.#project = new Project({ ...options, format: "es", language: "js" });
    this.#folder = folder;
    this.#mayWrite = mayWrite;
  }

  /** Gives the exit code. */
  async run(paths: string[]): Promise<number> {
    const codes: number[] = [];
    for (const path of paths) codes.push(await this.#declare(path).catch(reportFailure));
    const current = codes.filter((code) => code === EXIT.ok).length;
    if (paths.length > 0) say(`${current} of ${count(paths.length, "declaration")} up to date`);
    return Math.max(EXIT.ok, ...codes);
  }

  async #declare(path: string): Promise<number> {
    this.inputs.set(path, [path]);
    if (isInstalled(path)) throw new Mistake(`Cannot declare ${quoted(path)}: it is inside node_modules`);
    const roots = [await readInput(path)];
    const compilation = blamingPlugins(roots, this.#options, () => this.#project.combine(roots));
    this.inputs.set(path, Object.values(this.#project.inputsOf(compilation)).flat());
    if (!compilation.output) {
      printDiagnostics(diagnosticsOf(compilation, "error"), compilation.sources);
      return EXIT.mistake;
    }
    const outcome = await declareImport(compilation, this.#folder, this.#mayWrite);
    this.inputs.get(path)!.push(...outcome.inputs.filter((input) => !isInstalled(input)));
    printDiagnostics(outcome.diagnostics, compilation.sources);
    if (outcome.state === "written") say(`Wrote: ${quoted(outcome.path)}`);
    if (outcome.state === "stale")
      complain("error", `${quoted(outcome.path)} is missing or out of date; run \`pegsmith types\``);
    return outcome.state === "stale" || outcome.state === "refused" ? EXIT.mistake : EXIT.ok;
  }
}
