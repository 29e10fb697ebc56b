// What the cursor is in. The syntax tree cannot tell, as the text there is seldom whole.
import type { Analysis } from "../analysis.ts";

export interface CursorContext {
  /** `text` is a string or a class, or a comment in code. */
  kind: "expression" | "code" | "comment" | "text";
  /** Where the block, the comment or the statement begins. */
  start: number;
}

/**
 * A comment or a string that is not closed matches up to the end of the text, and then its pattern's group is unset.
 */
const COMMENT = String.raw`\/\/[^\n]*(\n)?|\/\*[^]*?(?:(\*\/)|$)`;
const quoted = (open: string, close: string, breaks = "\\n"): string =>
  String.raw`${open}(?:\\[^]?|[^\\${close}${breaks}])*([${close}${breaks}])?`;
const STRING = `${quoted('"', '"')}|${quoted("'", "'")}`;
const IN_GRAMMAR = `${COMMENT}|${STRING}|${quoted("\\[", "\\]")}|\\{`;
const IN_CODE = `${COMMENT}|${STRING}|[{}]`;
/** The code of `%with` and `%state`, which has no braces. */
const IN_BINDING = /%with\s*\((?:[^()]|\([^()]*(?:\)|$))*$|%state\s[^\n;=]*=[^\n;]*$/;

export function contextAt(analysis: Analysis, offset: number): CursorContext {
  const { path, text, file, grammar } = analysis;
  const statement = analysis.ruleAt(offset)?.definition.node.location.start.offset ?? 0;
  // Blocks that were read are passed over by their known ends, since a regular expression in one could mislead.
  let from = Math.max(
    statement,
    ...file.grammar.imports.map(({ location: { end } }) => (end.offset <= offset ? end.offset : 0)),
  );
  for (const { source, start, end } of [...grammar.resolved.scripts.values()].map(
    ({ location }) => location,
  )) {
    if (source !== path || start.offset > offset || text[start.offset - 1] !== "{") continue;
    from = Math.max(from, end.offset < offset ? end.offset + 1 : start.offset - 1);
  }

  const before = text.slice(0, offset);
  const [inGrammar, inCode] = [RegExp(IN_GRAMMAR, "g"), RegExp(IN_CODE, "g")];
  let [depth, block] = [0, 0];
  for (;;) {
    const pattern = depth > 0 ? inCode : inGrammar;
    pattern.lastIndex = from;
    const match = pattern.exec(before);
    if (!match) {
      const isCode = depth > 0 || IN_BINDING.test(before.slice(statement));
      return isCode ? { kind: "code", start: block } : { kind: "expression", start: statement };
    }
    const [token, ...ends] = match;
    from = pattern.lastIndex;
    if (token === "{" && depth++ === 0) block = match.index;
    if (token === "}") depth--;
    if (token === "{" || token === "}" || ends.some(Boolean)) continue;
    return { kind: depth === 0 && token.startsWith("/") ? "comment" : "text", start: match.index };
  }
}
