// The compiler: every phase, in order. docs/architecture.md follows one grammar through them.
import { analyzeEffects } from "./analyze/effects/index.ts";
import { analyzeBacktracking, type Pass } from "./analyze/facts.ts";
import { findLeftRecursion } from "./analyze/grammar/left-recursion.ts";
import { reportBlockedMemoization } from "./check/exponential.ts";
import { checkNames, checkTermination, lint, type ReadGrammar } from "./check/index.ts";
import { reportRebuiltTables } from "./check/rebuilt-tables.ts";
import { startRuleNames } from "./check/start-rules.ts";
import { hintAtDialect } from "./compat/dialects/hints.ts";
import { type Input, Reader } from "./reader.ts";
import { hasErrors } from "./diagnostics/diagnostic.ts";
import { emit } from "./emit/index.ts";
import { print } from "./emit/print.ts";
import type { Fragment } from "./emit/template.ts";
import { lower } from "./ir/lower.ts";
import { removeUnusedRules } from "./ir/program.ts";
import { BOUND, INSTRUMENT, NORMALIZE } from "./normalize/index.ts";
import { inlineReplaced } from "./normalize/inline-replaced.ts";
import { takeOutline } from "./normalize/outline.ts";
import { choosePasses } from "./optimize/index.ts";
import type { CompileOptions } from "./options/options.ts";
import { TUNINGS } from "./options/tuning.ts";
import { resolve } from "./resolve/index.ts";
import { type Build, toBuild } from "./result.ts";
import { append } from "./support/collections.ts";
import type { Tool } from "./tool.ts";

/** The whole compiler. */
export function build(input: Input, options: CompileOptions = {}, tool: Tool = {}): Build {
  const grammar = readGrammar(input, options, tool);
  const module = hasErrors(grammar.diagnostics) ? undefined : writeModule(grammar, tool);
  const edited = module ? grammar.plugins?.editText(grammar, () => print(module)) : undefined;
  return toBuild(grammar, module, edited, options);
}

/** The front end: from text or trees to checked IR. It goes on past errors, so that one run reports them all. */
export function readGrammar(
  input: Input,
  options: CompileOptions = {},
  tool: Tool = {},
): ReadGrammar & Pick<Reader, "plugins"> {
  const reader = new Reader(options, tool);
  const { diagnostics, plugins } = reader;
  const files = reader.parseFiles(input);
  reader.runPlugins(files);
  reader.translateDialects(files);
  const settings = reader.settingsOf(files[0]!);
  const resolved = resolve(files, reader.code, diagnostics);
  const startNames = startRuleNames(resolved, settings.allowedStartRules);
  const program = lower(resolved, startNames, diagnostics);
  const leftRecursion = findLeftRecursion(program, reader.waives("endless-recursion"));
  reader.report(checkNames(resolved, startNames, settings));
  reader.report(checkTermination(program, leftRecursion));
  plugins?.rethrowUnlessFaulty(diagnostics);
  for (const file of files) reader.report(hintAtDialect(file, resolved, reader.settingsOf(file)));
  const grammar = { settings, resolved, program, leftRecursion, diagnostics, plugins };
  if (tool.lints !== false && !hasErrors(diagnostics)) reader.report(lint(grammar));
  return grammar;
}

/** The back end: from checked IR, which it rewrites in place, to a module. */
function writeModule(grammar: ReadGrammar, tool: Tool): Fragment {
  const { program, settings, diagnostics } = grammar;
  function run<Known>(passes: readonly Pass<Known>[], known: Known): void {
    for (const pass of passes) {
      pass(program, known);
      tool.inspectIr?.(pass.name, program);
    }
  }
  tool.inspectIr?.("lower", program);
  const types = settings.language === "ts" ? tool.annotate?.(grammar) : undefined;
  const leftRecursion = inlineReplaced(program, grammar.leftRecursion);
  tool.inspectIr?.(inlineReplaced.name, program);
  removeUnusedRules(program);
  const tuning = TUNINGS[settings.optimize];
  const source = { settings, tuning, leftRecursion, effects: analyzeEffects(program, settings.cache) };
  run(NORMALIZE, source);
  const facts = analyzeBacktracking(program, source);
  if (tool.lints !== false)
    append(diagnostics, [
      ...reportBlockedMemoization(program, facts),
      ...reportRebuiltTables(program, facts),
    ]);
  run(BOUND, facts);
  const outline = takeOutline(program, facts);
  run(INSTRUMENT, facts);
  run(choosePasses(facts, tool.passes), facts);
  return emit({ ...facts, program, outline, types, completeImport: tool.completeImport });
}
