// Inside a rule, `// pegsmith-ignore code` covers its own line and the next, so there the layout has a meaning.
import { type ast, silencerIn } from "@pegsmith/core";
import { reparse } from "./parse.ts";
import { codeIn, endOf, expressionsOf, startOf } from "./tree.ts";

export function isSilencer(comment: ast.Comment): boolean {
  return silencerIn(comment)?.isForFile === false;
}

/** Whether the `silencers` inside `rule` cover the same parts of it in `formatted`, its new text. */
export function coversTheSame(rule: ast.Rule, silencers: ast.Comment[], formatted: string): boolean {
  const before = coverage(rule, silencers);
  if (before === "") return true;
  const grammar = reparse(`${formatted}\n`)?.grammar;
  return (
    grammar !== undefined && coverage(grammar.rules[0]!, grammar.comments!.filter(isSilencer)) === before
  );
}

/** For each silencer, which places it covers among those that a diagnostic can point at. */
function coverage(rule: ast.Rule, silencers: ast.Comment[]): string {
  const inside = silencers.filter(
    (comment) => startOf(rule) < startOf(comment) && startOf(comment) < endOf(rule),
  );
  if (inside.length === 0) return "";
  const lines = expressionsOf(rule).flatMap((node) => [
    node.location.start.line,
    ...codeIn(node).flatMap(({ codeLocation: { start, end } }) => [start.line, end.line]),
  ]);
  return inside
    .map(({ location: { start, end } }) =>
      [rule.location.start.line, ...lines].map((line) => start.line <= line && line <= end.line + 1),
    )
    .join(";");
}
