// Type errors in a grammar's own code.
import {
  allCode,
  type CompileOptions,
  type Diagnostic,
  diagnostic,
  finalDiagnostics,
  type GrammarInput,
  hasErrors,
  type ir,
  type LocationRange,
  readGrammar,
  type ReadGrammar,
} from "@pegsmith/core";
import { Annotations, describe, Inference } from "@pegsmith/core/infer";
import type { InferenceContext } from "./declare.ts";
import { writeExports } from "./exports.ts";
import { modulePath, writeCode } from "./module/code.ts";
import type { ModuleText } from "./module/text.ts";
import { runTimeJudge } from "./run-time-faults.ts";
import { solve } from "./solve.ts";
import type { TypeFault, TypeScript } from "./typescript/interface.ts";
import { LENIENT } from "./typescript/overrides.ts";

export interface Checked {
  /** The grammar's code with the types of its labels, and the exports of its parser. */
  module: ModuleText;
  /** What TypeScript says of the module. A fault has a location only if the grammar is to blame. */
  faults: (TypeFault & { location: LocationRange | undefined })[];
  diagnostics: Diagnostic[];
}

/** Gives the diagnostics about types, and none for a grammar that has other errors. */
export function checkGrammar(
  input: GrammarInput,
  options: CompileOptions,
  context: InferenceContext & { typescript: TypeScript },
): Diagnostic[] {
  const grammar = readGrammar(input, options, { defaults: context.defaults });
  if (hasErrors(grammar.diagnostics)) return [];
  const { faults, diagnostics } = check(grammar, context.typescript);
  const errors = faults.flatMap(({ location, code, message }) =>
    location ? diagnostic("type-error", location, { message: `${message} (TS${code})` }) : [],
  );
  // Code that is wrong has no type, which needs no remark of its own.
  const isExplained = ({ notes }: Diagnostic): boolean =>
    notes.some(({ location: outer }) =>
      errors.some(
        ({ location: { source, start } }) =>
          source === outer.source && outer.start.offset <= start.offset && start.offset < outer.end.offset,
      ),
    );
  return finalDiagnostics({
    ...grammar,
    diagnostics: [...diagnostics.filter((each) => !isExplained(each)), ...errors],
  });
}

/** TypeScript's complaints that something has no annotation, or no module system to come from. */
const asksForTypes = (code: number): boolean =>
  (code >= 7005 && code <= 7057 && code !== 7030) || [2580, 2591, 2683].includes(code);

/** TypeScript's codes for a value that is not of the type that is wanted. */
const MISMATCHES = [2322, 2353, 2355, 2366, 2739, 2740, 2741];

export function check(grammar: ReadGrammar, typescript: TypeScript | undefined): Checked {
  const inference = new Inference(grammar, new Annotations(grammar), { observes: true });
  const solved = solve(inference, typescript);
  const { ofRule } = solved.tryParse ?? solved.parse;
  const promises = grammar.program.rules.flatMap((rule) => {
    const location = rule.definition && inference.comments.get(rule.definition.node)?.declared?.location;
    return location
      ? outcomes(rule.body).map((node) => ({
          node,
          location,
          wanted: ofRule(rule),
          given: solved.parse.ofExpression(node, rule),
        }))
      : [];
  });
  const scripts = [...grammar.resolved.scripts.values()];
  const description = describe(inference, solved, {
    unchecked: "any",
    neighbours: scripts.map(({ text }) => text),
    others: promises.flatMap(({ node, wanted, given }) =>
      node.kind === "action" ? [wanted] : [wanted, given],
    ),
  });
  const { names, ofLabel, inCode } = description;
  const results = new Map(
    promises.flatMap(({ node, location, wanted }) =>
      node.kind === "action" ? [[node.code, { type: inCode(wanted), location }] as const] : [],
    ),
  );
  const module = writeCode(inference, allCode(grammar.program), {
    names,
    ofLabel,
    ofResult: (code) => results.get(code),
  });
  for (const { node, wanted, given } of promises.filter((each) => each.node.kind !== "action"))
    module.add(`peg$as<${inCode(given)}>(0) satisfies ${inCode(wanted)};\n`, node.location);
  writeExports(module, inference, description);
  module.add(inference.annotations.supportFor(module.text).join("\n"));

  const typedFiles = new Set(
    scripts.filter(({ text, javascript }) => text !== javascript).map(({ file }) => file),
  );
  const showsAtRunTime = runTimeJudge(inference, solved.tryParse ?? solved.parse);
  const promising = new Set([...results.keys()].map(({ script }) => script));
  function counts({ start, code }: TypeFault): boolean {
    const origin = module.originAt(start);
    if (!origin || !("script" in origin)) return !asksForTypes(code);
    const { script } = origin;
    if (typedFiles.has(script.file) || (promising.has(script) && MISMATCHES.includes(code))) return true;
    return showsAtRunTime(script, origin.offset + start - origin.start, code);
  }
  const faults = (
    typescript?.withModule(modulePath(inference), module.text, LENIENT, (open) => open.faults()) ?? []
  ).map((fault) => {
    const location = counts(fault) ? module.locate(fault) : undefined;
    return {
      ...fault,
      location: location && location.end.offset > location.start.offset ? location : undefined,
    };
  });
  return { module, faults, diagnostics: [...solved.diagnostics, ...description.diagnostics] };
}

/** The expressions whose value may be that of a rule. */
function outcomes(node: ir.Expression): ir.Expression[] {
  if (node.kind === "choice") return node.alternatives.flatMap(outcomes);
  return node.kind === "named" || node.kind === "bind" ? outcomes(node.expression) : [node];
}
