// `pegsmith check`: reports what is wrong with grammars, and writes nothing.
import { arrange, type Diagnostic, hasErrors } from "@pegsmith/core";
import { annotateTypes } from "@pegsmith/core/infer";
import { type Compilation, Project, withDisplayPaths } from "@pegsmith/project";
import { checkTypes } from "@pegsmith/project/infer";
import { Command } from "commander";
import { EXIT, Mistake } from "./failure.ts";
import { expandGlobs, readInput } from "./inputs.ts";
import { type Flags, gatherOptions } from "./options.ts";
import { addParserFlags } from "./parser-flags.ts";
import { blamingPlugins } from "./plugins.ts";
import { count, printDiagnostics, say, toJson } from "./terminal.ts";

export function checkCommand(): Command {
  const command = new Command("check")
    .description("report faults in grammars, and write nothing")
    .argument("[globs...]", "files, folders or globs (default: every grammar outside node_modules)")
    .option("--types", "also have TypeScript check the code in the grammars")
    .option("--json", "print the diagnostics as a JSON array on standard output");
  return addParserFlags(command).action(async (globs: string[], flags: Flags) => {
    process.exitCode = await check(globs, flags);
  });
}

async function check(globs: string[], { json, types, ...flags }: Flags): Promise<number> {
  const { compiler } = await gatherOptions(flags);
  const project = new Project(compiler, { annotate: annotateTypes });
  const compilations: Compilation[] = [];
  for (const path of await expandGlobs(globs)) {
    const roots = [await readInput(path)];
    const compilation = blamingPlugins(roots, compiler, () => project.combine(roots));
    compilations.push(types && compilation.output ? withTypeFaults(compilation) : compilation);
  }

  const diagnostics = collect(compilations);
  if (json) {
    process.stdout.write(toJson(diagnostics.map(withDisplayPaths)));
  } else {
    printDiagnostics(
      diagnostics,
      compilations.flatMap(({ sources }) => sources),
    );
    const found = (severity: string): string =>
      count(diagnostics.filter((item) => item.severity === severity).length, severity);
    say(`Checked ${count(compilations.length, "grammar")}: ${found("error")}, ${found("warning")}`);
  }
  return hasErrors(diagnostics) ? EXIT.mistake : EXIT.ok;
}

function withTypeFaults(compilation: Compilation): Compilation {
  const found = checkTypes(compilation);
  if (typeof found === "string") throw new Mistake(`--types needs TypeScript 5 or later, and ${found}`);
  const sources = compilation.sources.map(({ source }) => source);
  return { ...compilation, diagnostics: arrange([...compilation.diagnostics, ...found], sources) };
}

/**
 * Whether these diagnostics are true of an imported grammar depends on the importer, which uses its rules and may add
 * names.
 */
const LEFT_TO_IMPORTER = new Set([
  "unused-rule",
  "replaces-nothing",
  "undefined-name",
  "undeclared-assignment",
]);

/** Gives each diagnostic once, however many grammars import its file. */
function collect(compilations: Compilation[]): Diagnostic[] {
  const imports = (importer: Compilation, { path }: Compilation): boolean =>
    importer.snapshot.links.some(({ file }) => file?.source === path);
  const all = compilations.flatMap((each) => {
    const isLibrary = compilations.some((other) => imports(other, each) && !imports(each, other));
    return each.diagnostics.filter(({ code }) => !(isLibrary && LEFT_TO_IMPORTER.has(code)));
  });
  const key = ({ location, message }: Diagnostic): string =>
    [location.source, location.start.offset, message].join();
  return [...new Map(all.map((item) => [key(item), item])).values()];
}
