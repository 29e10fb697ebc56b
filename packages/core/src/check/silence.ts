// `// pegsmith-ignore code` and `// pegsmith-ignore-file code`.
import type { Comment, Grammar } from "../syntax/ast.ts";
import type { LocationRange } from "../support/location.ts";
import { arrange, type Diagnostic } from "../diagnostics/diagnostic.ts";
import type { ReadGrammar } from "./index.ts";

const DIRECTIVE = /^[\s*]*pegsmith-ignore(-file)?\s+([\w\s,-]+)/;

/** Sorted, and without those that a comment silences. */
export function finalDiagnostics({ diagnostics, resolved: { files } }: ReadGrammar): Diagnostic[] {
  const sources = files.flatMap(({ texts }) => texts.map(({ source }) => source));
  return arrange(
    withoutSilenced(
      diagnostics,
      files.map(({ grammar }) => grammar),
    ),
    sources,
  );
}

/** Errors cannot be silenced. */
function withoutSilenced(diagnostics: Diagnostic[], grammars: Grammar[]): Diagnostic[] {
  const silencers = grammars.flatMap((grammar) =>
    (grammar.comments ?? []).flatMap((comment) => {
      const [, wholeFile, codes] = DIRECTIVE.exec(comment.text) ?? [];
      if (!codes) return [];
      const lines = wholeFile ? [1, Infinity] : linesCovered(comment, grammar);
      return {
        codes: codes.split(/[\s,]+/),
        source: comment.location.source,
        first: lines[0]!,
        last: lines[1]!,
      };
    }),
  );
  const isSilenced = (code: string, { source, start: { line } }: LocationRange): boolean =>
    silencers.some(
      (by) => by.source === source && by.first <= line && line <= by.last && by.codes.includes(code),
    );
  return diagnostics.filter(
    ({ severity, code, location }) => severity === "error" || !isSilenced(code, location),
  );
}

/** Between rules a comment covers the whole next rule; within a rule, its own line and the next. */
function linesCovered({ location }: Comment, { rules }: Grammar): [number, number] {
  const rule = rules.find(
    (each) => each.location.source === location.source && each.location.end.offset > location.start.offset,
  );
  if (!rule) return [location.start.line, location.end.line];
  const { start, end } = rule.location;
  const lastLine = end.column === 1 ? end.line - 1 : end.line;
  if (start.offset > location.start.offset) return [start.line, lastLine];
  return [location.start.line, Math.min(location.end.line + 1, lastLine)];
}
