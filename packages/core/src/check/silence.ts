// Applies the comments `// pegsmith-ignore code` and `// pegsmith-ignore-file code`.
import { arrange, type Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Comment, Grammar } from "../syntax/ast.ts";
import { silencerIn } from "../syntax/comments.ts";
import type { ReadGrammar } from "./index.ts";

/** The diagnostics in order, without the ones that a comment silences. Errors cannot be silenced. */
export function finalDiagnostics({ diagnostics, resolved: { files } }: ReadGrammar): Diagnostic[] {
  const directives = files.flatMap(({ grammar }) =>
    (grammar.comments ?? []).flatMap((comment) => {
      const silencer = silencerIn(comment);
      if (!silencer) return [];
      const [first, last] = silencer.isForFile ? [1, Infinity] : linesCovered(comment, grammar);
      return { codes: silencer.codes, source: comment.location.source, first, last };
    }),
  );
  const isSilenced = ({ code, location: { source, start } }: Diagnostic): boolean =>
    directives.some(
      (by) =>
        by.source === source && by.first <= start.line && start.line <= by.last && by.codes.includes(code),
    );
  const shown = diagnostics.filter((each) => each.severity === "error" || !isSilenced(each));
  const sources = files.flatMap(({ texts }) => texts.map(({ source }) => source));
  return arrange(shown, sources);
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
