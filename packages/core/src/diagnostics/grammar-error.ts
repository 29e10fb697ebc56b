import type { LocationRange, SourceText } from "../support/location.ts";
import type { Severity } from "./catalogue.ts";
import type { Diagnostic, Note } from "./diagnostic.ts";
import { describePlace, renderDiagnostic } from "./render.ts";

export type Problem = [severity: Severity, message: string, location?: LocationRange, notes?: Note[]];

const codeOf = new WeakMap<Problem, string>();

/** What `generate` throws for a faulty grammar. It describes the first error; `problems` holds them all. */
export class GrammarError extends SyntaxError {
  override name = "GrammarError";
  location: LocationRange | undefined;
  /** The notes of the first error. */
  diagnostics: Note[];
  stage: string | null = null;
  problems: Problem[];

  constructor(message: string, location?: LocationRange, diagnostics: Note[] = []) {
    super(message);
    this.location = location;
    this.diagnostics = diagnostics;
    this.problems = [["error", message, location, diagnostics]];
  }

  override toString(): string {
    const place = this.location ? [` at ${describePlace(this.location)}`] : [];
    const notes = this.diagnostics.map(
      ({ message, location }) => ` from ${describePlace(location)}: ${message}`,
    );
    return [super.toString(), ...place, ...notes].join("\n");
  }

  /** Renders every error and warning with its lines from `sources`. */
  format(sources: SourceText[]): string {
    const render = (problem: Problem): string => {
      const [severity, message, location, notes = []] = problem;
      if (!location) return `${severity}: ${message}`;
      return renderDiagnostic(
        { severity, code: codeOf.get(problem) ?? "plugin", message, location, notes },
        sources,
      );
    };
    return this.problems
      .filter(([severity]) => severity !== "info")
      .map(render)
      .join("\n\n");
  }
}

/** The text is not a grammar at all. Exported as `parser.SyntaxError`. */
export class GrammarSyntaxError extends GrammarError {
  override name = "SyntaxError";
}

/** The codes of the faults that Peggy finds in its parser. Peggy finds all other faults in its passes. */
const SYNTAX_CODES = new Set(["syntax-error", "reserved-word", "zero-repetitions", "plucked-predicate"]);

/** The stage of the pass that made each report of a plugin's. */
export const pluginStages = new WeakMap<Diagnostic, string>();

export function stageOf(diagnostic: Diagnostic): string {
  return pluginStages.get(diagnostic) ?? (SYNTAX_CODES.has(diagnostic.code) ? "parse" : "check");
}

/** `diagnostics` holds at least one error. */
export function toGrammarError(diagnostics: Diagnostic[]): GrammarError {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const first = errors.find(({ code }) => SYNTAX_CODES.has(code)) ?? errors[0]!;
  const Kind = SYNTAX_CODES.has(first.code) ? GrammarSyntaxError : GrammarError;
  const error = new Kind(first.message, first.location, first.notes);
  error.stage = stageOf(first);
  error.problems = diagnostics.map(({ severity, code, message, location, notes }) => {
    const problem: Problem = [severity, message, location, notes];
    codeOf.set(problem, code);
    return problem;
  });
  return error;
}
