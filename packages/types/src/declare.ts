// A grammar's declaration file.
import { GenMapping, maybeAddSegment, toEncodedMap } from "@jridgewell/gen-mapping";
import {
  type CompileOptions,
  DECLARATION_MARK,
  type Diagnostic,
  finalDiagnostics,
  type GrammarInput,
  hasErrors,
  inlineMapComment,
  locator,
  moveDeclarations,
  type ParserOptions,
  readGrammar,
  rebase,
  type SourceMap,
} from "@pegsmith/core";
import { Annotations, describe, Inference, namedTypesIn, writeDeclaration } from "@pegsmith/core/infer";
import { basename } from "pathe";
import { EXEMPT_FILE, type Exemption, exemptStatements } from "./exempt.ts";
import { writeExports } from "./exports.ts";
import { ModuleText } from "./module/text.ts";
import { writePreamble } from "./preamble.ts";
import { solve } from "./solve.ts";
import type { TypeScript } from "./typescript/interface.ts";

export interface InferenceContext {
  /** Without a TypeScript, whatever only TypeScript could tell is `unknown`. */
  typescript?: TypeScript | undefined;
  /** Options that the grammar's own comment wins over. */
  defaults?: ParserOptions;
}

export interface DeclareContext extends InferenceContext {
  /** Where the file will be. This is needed for the file's relative imports, and for its source map. */
  path?: string;
  /** The file that the imports in the grammar's code start from, if that is not the grammar. */
  importer?: string;
  /** Adds the comments that make formatters and linters pass over the file. */
  exempt?: Exemption;
}

export interface Declared {
  /** The text of the declaration, which a faulty grammar does not get. */
  text: string | undefined;
  /** Only the part of `text` that has the types of the rules. */
  ruleTypes: string;
  rules: { name: string; typeName: string; type: string }[];
  /** The diagnostics about types, or those of a faulty grammar. */
  diagnostics: Diagnostic[];
}

export function declareGrammar(
  input: GrammarInput,
  options: CompileOptions = {},
  context: DeclareContext = {},
): Declared {
  const grammar = readGrammar(input, options, { defaults: context.defaults });
  if (hasErrors(grammar.diagnostics))
    return { text: undefined, ruleTypes: "", rules: [], diagnostics: finalDiagnostics(grammar) };
  const inference = new Inference(grammar, new Annotations(grammar));
  const solved = solve(inference, context.typescript);
  const named = namedTypesIn(inference, solved);
  const preamble = [
    ...inference.annotations.supportFor(named.join()),
    ...writePreamble(inference, named, context.typescript),
  ];
  const description = describe(inference, solved, { neighbours: preamble });

  const source = context.importer ?? String(grammar.program.root.texts[0]!.source ?? "");
  const { path, exempt } = context;
  const move = (text: string): string => (path ? moveDeclarations(text, source, path) : text);
  function moved<T extends { keyword: string; text: string }>(each: T): T {
    const head = `${each.keyword} T`;
    return { ...each, text: move(head + each.text).slice(head.length) };
  }

  const module = new ModuleText();
  module.add(`${DECLARATION_MARK} Edit the grammar instead.\n${exempt ? EXEMPT_FILE : ""}`);
  const finish = exempt ? exemptStatements(exempt) : String;
  if (preamble.length > 0) module.add(`\n${preamble.map(move).map(finish).join("\n")}\n`);
  const { rules, helpers } = description;
  writeExports(
    module,
    inference,
    { ...description, rules: rules.map(moved), helpers: helpers.map(moved) },
    finish,
  );
  module.add(`${finish("export {};")}\n`);
  return {
    text: module.text + (path ? `${inlineMapComment(mapOf(module, path)).trim()}\n` : ""),
    ruleTypes: [...preamble, ...[...rules, ...helpers].map((each) => writeDeclaration(each).text)].join("\n"),
    rules: rules.map(({ rule, name, text }) => ({
      name: rule,
      typeName: name.exported!,
      type: text.replace(/^ =\s*|;$/g, ""),
    })),
    diagnostics: finalDiagnostics({
      ...grammar,
      diagnostics: [...solved.diagnostics, ...description.diagnostics],
    }),
  };
}

/** An editor follows this map from the type of a rule to the rule. */
function mapOf({ text, origins }: ModuleText, path: string): SourceMap {
  const mapping = new GenMapping({ file: basename(path) });
  const locate = locator({ source: path, text });
  for (const origin of origins) {
    if (!("location" in origin)) continue;
    const file = String(origin.location.source);
    const source = rebase(`./${basename(file)}`, file, path);
    const here = locate(origin.start, origin.end);
    for (const edge of ["start", "end"] as const) {
      const there = origin.location[edge];
      maybeAddSegment(
        mapping,
        here[edge].line - 1,
        here[edge].column - 1,
        source,
        there.line - 1,
        there.column - 1,
      );
    }
  }
  const { file, sources, names, mappings } = toEncodedMap(mapping);
  return { version: 3, file, sources, names, mappings } as SourceMap;
}
