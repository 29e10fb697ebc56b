// The third argument of a pass.
import type { Severity } from "../../diagnostics/catalogue.ts";
import { type Diagnostic, diagnostic, type Note } from "../../diagnostics/diagnostic.ts";
import { pluginStages } from "../../diagnostics/grammar-error.ts";
import type { Grammar } from "../../syntax/ast.ts";
import type { LocationRange } from "../../support/location.ts";
import type { Session } from "../../options/plugin.ts";

/** What is reported without a place is put at the top of the grammar. */
export function createSession({ location: { source, start } }: Grammar, diagnostics: Diagnostic[]): Session {
  const top = { source, start, end: start };
  const placed = (location: LocationRange | undefined): LocationRange =>
    location?.start ? { ...location, source: location.source ?? source } : top;
  const report =
    (severity: Severity): Session["error"] =>
    (message, location, notes) => {
      const located = (notes ?? []).map((note) => ({
        message: note.message,
        location: placed(note.location),
      }));
      const reported = {
        ...diagnostic("plugin", placed(location), { message: String(message) }, located),
        severity,
      };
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

/** Passes for PEG.js have no session, and throw a `GrammarError` of their own library's. Tells whether it was one. */
export function reportThrown(thrown: unknown, session: Session): boolean {
  if (typeof thrown !== "object" || thrown === null) return false;
  const { name, message, location, diagnostics } = thrown as Error & {
    location?: LocationRange;
    diagnostics?: Note[];
  };
  if (name !== "GrammarError") return false;
  session.error(message, location, diagnostics);
  return true;
}
