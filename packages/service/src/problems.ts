// The diagnostics of one file.
import { type ast, type Diagnostic, type Fix, reachable, type Severity } from "@pegsmith/core";
import { basename } from "pathe";
import type { Analysis } from "./analysis.ts";
import { keyOf, type Span, spanOf } from "./host.ts";
import type { Workspace } from "./workspace.ts";

export interface Problem extends Span {
  severity: Severity;
  code: string;
  message: string;
  notes: (Span & { message: string })[];
  /** Whether the problem marks something that has no effect. */
  isUnused: boolean;
  fix: Fix | undefined;
}

const UNUSED = new Set(["unused-rule", "replaces-nothing", "unused-label", "hidden-alternative"]);

export function toProblem({ severity, code, message, location, notes, fix }: Diagnostic): Problem {
  return {
    ...spanOf(location),
    severity,
    code,
    message,
    notes: notes.map((note) => ({ ...spanOf(note.location), message: note.message })),
    isUnused: UNUSED.has(code),
    fix,
  };
}

/** The problems that are quick to find. See ./thorough.ts for the rest. */
export function findProblems(workspace: Workspace, path: string): Problem[] {
  const analysis = workspace.analyze(path);
  const own = analysis.diagnostics.filter(({ location }) => location.source === path);
  const unused = own.filter(isAboutUse);
  const used = unused.length > 0 ? usedFromOutside(workspace, analysis) : new Set();
  const isWrong = (found: Diagnostic): boolean =>
    (isAboutUse(found) && used.has(keyOf(found.location))) ||
    (isAboutStarting(found) && workspace.importersOf(path).length > 0);
  return [...errorsInImports(analysis), ...own.filter((found) => !isWrong(found)).map(toProblem)];
}

const isAboutUse = ({ code }: Diagnostic): boolean => code === "unused-rule" || code === "replaces-nothing";

/** A file whose rules all have parameters cannot be compiled alone, which is no fault in a file that is imported. */
function isAboutStarting({ code, location, notes }: Diagnostic): boolean {
  return (
    code === "wrong-argument-count" && notes[0] !== undefined && keyOf(notes[0].location) === keyOf(location)
  );
}

/** The rules that other files name, and those that these lead to. */
function usedFromOutside(workspace: Workspace, { path, file, grammar }: Analysis): Set<string> {
  const named = new Set(
    workspace
      .importersOf(path)
      .flatMap((importer) => workspace.analyze(importer).uses.map((use) => keyOf(use.declaration))),
  );
  const callees = (rule: ast.Rule): ast.Rule[] =>
    [...grammar.resolved.rules.get(rule)!.references.values()].flatMap(({ meaning }) =>
      meaning?.kind === "rule" ? meaning.node : [],
    );
  const entries = file.grammar.rules.filter(({ nameLocation }) => named.has(keyOf(nameLocation)));
  return new Set([...reachable(entries, callees)].map(({ nameLocation }) => keyOf(nameLocation)));
}

/**
 * A file does not compile while a file that it imports has errors, so the first error behind each import is shown
 * there.
 */
function errorsInImports({ path, file, diagnostics }: Analysis): Problem[] {
  const errors = diagnostics.filter(
    ({ severity, location }) => severity === "error" && location.source !== path,
  );
  if (errors.length === 0) return [];
  return [...file.imports].flatMap(([declaration, from]) => {
    const behind = reachable([from], (each) =>
      each.kind === "grammar" && each !== file ? [...each.imports.values()] : [],
    );
    const sources = new Set([...behind].map((each) => each.kind === "grammar" && each.texts[0]!.source));
    const found = errors.filter(({ location }) => sources.has(location.source)).map(toProblem);
    const [first] = found;
    if (!first) return [];
    return {
      ...first,
      ...spanOf(declaration.from.location),
      message: `In ${basename(first.path)}: ${first.message}`,
      notes: found.map(({ path: other, start, end, message }) => ({ path: other, start, end, message })),
      fix: undefined,
    };
  });
}
