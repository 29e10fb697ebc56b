// The third argument of a pass.
import type { Severity } from "../../diagnostics/catalogue.ts";
import { diagnostic, type Diagnostic } from "../../diagnostics/diagnostic.ts";
import { type GrammarError, pluginStages } from "../../diagnostics/grammar-error.ts";
import type { Session } from "../../options/plugin.ts";
import { type LocationRange, startOf } from "../../support/location.ts";
import type { Grammar } from "../../syntax/ast.ts";

/** What is reported without a place is put at the top of the grammar. */
export function createSession(grammar: Grammar, diagnostics: Diagnostic[]): Session {
  const top = startOf(grammar.location);
  const placed = (location: LocationRange | undefined): LocationRange =>
    location?.start ? { ...location, source: location.source ?? top.source } : top;
  const report =
    (severity: Severity): Session["error"] =>
    (message, location, notes) => {
      const located = (notes ?? []).map(({ message, location }) => ({ message, location: placed(location) }));
      const reported = diagnostic("plugin", placed(location), { message: String(message) }, located);
      reported.severity = severity;
      diagnostics.push(reported);
      pluginStages.set(reported, session.stage);
      session.problems.push([severity, message, location, notes]);
      if (severity === "error") session.errors++;
    };
  const session: Session = {
    stage: "prepare",
    errors: 0,
    problems: [],
    error: report("error"),
    warning: report("warning"),
    info: report("info"),
  };
  return session;
}

/**
 * A pass for PEG.js has no session, and throws a `GrammarError` of its own library. Reports such an error, and tells
 * whether `thrown` was one.
 */
export function reportThrown(thrown: unknown, session: Session): boolean {
  const { name, message, location, diagnostics } = (thrown ?? {}) as GrammarError;
  if (name !== "GrammarError") return false;
  session.error(message, location, diagnostics);
  return true;
}
