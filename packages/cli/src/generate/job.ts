// One parser: read, compile, write, test.
import { basename, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import {
  CodeParser,
  type CompileOptions,
  parseGrammar,
  type ParserOptions,
  readOptionComments,
} from "@pegsmith/core";
import {
  type Compilation,
  modulesLoadedBy,
  Project,
  readIfPresent,
  realPath,
  type SourceFile,
} from "@pegsmith/project";
import { annotatorFor } from "@pegsmith/project/infer";
import { EXIT, Mistake } from "../failure.ts";
import { readInput, STANDARD_STREAM } from "../inputs.ts";
import type { Options } from "../options.ts";
import { blamingPlugins } from "../plugins.ts";
import { printDiagnostics, printFile, quoted, say } from "../terminal.ts";
import { artifactsOf, completeImport } from "./artifacts.ts";
import { declarationsOf } from "./declarations.ts";
import { hasTest, type Target } from "./plan.ts";
import { runTest } from "./test.ts";
import { writeOutputs } from "./write.ts";

export class Job {
  /** The files that the latest run read or missed. */
  files: string[];
  readonly #target: Target;
  readonly #options: Options;
  /** The projects are kept so that a change to the test file alone compiles nothing. */
  readonly #projects: { options: CompileOptions; project: Project }[] = [];

  constructor(target: Target, options: Options) {
    this.#target = target;
    this.#options = options;
    this.files = target.inputs;
  }

  /** Gives the exit code. */
  async run(): Promise<number> {
    const { command } = this.#options;
    const roots: SourceFile[] = [];
    for (const input of this.#target.inputs) roots.push(await readInput(input));
    const options = this.#compilerOptions(roots);
    const compilation = this.#compile(roots, options);
    const shown = compilation.diagnostics.filter(({ severity }) => severity !== "info" || command.verbose);
    printDiagnostics(shown, compilation.sources);
    if (!compilation.output) return EXIT.mistake;

    const path = this.#outputPath(compilation.settings.language);
    await this.#write(compilation, path);
    if (!hasTest(command)) return EXIT.ok;
    // Node can run only these two formats, and only JavaScript.
    const { format, language } = compilation.settings;
    const isRunnable = language === "js" && (format === "es" || format === "commonjs");
    const runnable = { ...options, language: "js", format: format === "es" ? "es" : "commonjs" } as const;
    return runTest(isRunnable ? compilation : this.#compile(roots, runnable), path, command);
  }

  /** Adds what the flags only imply, where neither they nor the grammar's option comment say otherwise. */
  #compilerOptions(roots: SourceFile[]): CompileOptions {
    const { command, compiler } = this.#options;
    const stated: ParserOptions = Object.assign({}, ...roots.map((root) => optionsInComment(root)), compiler);
    const { output = "", startRule } = command;
    const language = stated.language ?? (/\.[cm]?ts$/.test(output) ? "ts" : "js");
    const format = stated.format ?? (language === "ts" || output.endsWith(".mjs") ? "es" : "commonjs");
    if (compiler.exportVar && format !== "globals" && format !== "umd") {
      throw new Mistake(
        `--export-var cannot be used with the format "${format}"; it takes "globals" or "umd"`,
      );
    }
    const allowed = stated.allowedStartRules ?? [];
    const isAllowed = startRule === undefined || allowed.includes(startRule) || allowed.includes("*");
    return {
      ...compiler,
      language,
      format,
      ...(!isAllowed && { allowedStartRules: [...allowed, startRule] }),
    };
  }

  #compile(roots: SourceFile[], options: CompileOptions): Compilation {
    const known = this.#projects.find((each) => isDeepStrictEqual(each.options, options));
    const output = this.#outputPath(options.language);
    const tool = {
      annotate: annotatorFor(output),
      completeImport: (specifier: string) => completeImport(specifier, output),
    };
    const project = known?.project ?? new Project(options, tool);
    if (!known) this.#projects.push({ options, project });
    const compilation = blamingPlugins(roots, options, () => project.combine(roots));
    const paths = Object.values(project.inputsOf(compilation)).flat();
    this.files = [...new Set(paths.flatMap((path) => [path, realPath(path) ?? path]))];
    return compilation;
  }

  /** Where the parser is written. For a parser that is not written, this is where its imports start from. */
  #outputPath(language = "js"): string {
    const { output } = this.#options.command;
    const { destination, stem } = this.#target;
    return output !== undefined && destination === "file" ? resolve(output) : `${stem}.${language}`;
  }

  async #write(compilation: Compilation, path: string): Promise<void> {
    const { destination } = this.#target;
    const { command } = this.#options;
    if (destination === "nowhere") return;
    const { main, others } = artifactsOf(compilation, path, destination === "stdout", command);
    const declarations = command.dts ? declarationsOf(compilation, path, command.verbose) : [];
    const files = destination === "file" ? [...others, ...declarations, [path, main] as const] : others;

    const { testFile = [] } = command;
    const inputs = [this.files, this.#target.allInputs, this.#options.files, testFile].flat();
    await writeOutputs(files, inputs, () => this.#loadedModules(compilation, path));
    if (destination === "stdout") printFile(process.stdout, main);
    else if (command.watch || command.verbose) say(`Wrote: ${quoted(path)}`);
  }

  /**
   * What the parser at `path`, the other grammars of the command, the plugins and the options files load. A path in a
   * grammar's code starts from the parser, but its author may have meant it to start from the grammar.
   */
  #loadedModules({ output }: Compilation, path: string): string[] {
    const grammars = [...this.files, ...this.#target.allInputs].filter((each) => each !== STANDARD_STREAM);
    const texts = [output!.code, ...grammars.map((grammar) => readIfPresent(grammar)?.text ?? "")];
    // A path may also be computed, as in `require(__dirname + "/x.js")`.
    const isNamed = texts.some((text) => text.split(/["'`/]/).includes(basename(path)));
    return [
      isNamed ? [path] : [],
      ...texts.map((text) => modulesLoadedBy(path, text)),
      ...[...grammars, ...this.#options.files].map((file) => modulesLoadedBy(resolve(file))),
    ].flatMap((modules) => [...modules]);
  }
}

function optionsInComment(file: SourceFile): ParserOptions {
  if (!file.text.includes("@pegsmith")) return {};
  return readOptionComments(parseGrammar(file, { reservedWords: [], code: new CodeParser() })).options;
}
