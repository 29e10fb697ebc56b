// A stretch of user code, with edits, and the place in the grammar of each of its tokens.
import { applyEdits, type Edit } from "../../js/edits.ts";
import { locateInScript, type Script } from "../../resolve/scripts.ts";
import type { Fragment, Mark } from "../template.ts";

/** `text` is the script with or without its types; the other numbers are offsets into it. */
export function verbatim(script: Script, text: string, edits: Edit[], from = 0, to = text.length): Fragment {
  const original = text.slice(from, to).replace(/\r(?!\n)/g, "\n");
  const inside = edits
    .filter(({ start, end }) => start >= from && end <= to)
    .map((edit) => ({ ...edit, start: edit.start - from, end: edit.end - from }));
  const all = (inside.length > 0 ? applyEdits(original, inside).toString() : original).split(/\r?\n/);
  const first = all.findIndex(hasText);
  if (first < 0) return undefined;

  const canIndent = all.length === 1 || !hasMultilineString(script);
  const lines = all.slice(first, all.findLastIndex(hasText) + 1);
  // A line that begins right after the brace says nothing about the margin.
  const margin = canIndent
    ? lines.slice(first === 0 ? 1 : 0).reduce((least, line) => Math.min(least, indentOf(line)), Infinity)
    : 0;
  const cuts = lines.map((line, index) =>
    index === 0 && (first === 0 || !canIndent) ? indentOf(line) : Math.min(margin, line.length),
  );

  function marks(): Mark[][] {
    const { line, column } = locateInScript(script, { start: from, end: from }).start;
    const { mappings } = applyEdits(original, inside).generateDecodedMap({ hires: "boundary" });
    const lineStarts = [from, ...Array.from(original.matchAll(/\n/g), ({ index }) => from + index + 1)];
    const place = (fromLine: number, fromColumn: number): [number, number] => {
      const offset = lineStarts[fromLine]! + fromColumn;
      const start = script.locate?.(offset, offset).start;
      return start
        ? [start.line, start.column]
        : [line + fromLine, fromColumn + (fromLine === 0 ? column : 1)];
    };
    return lines.map((code, index) =>
      (mappings[first + index] ?? [])
        .filter(([at]) => at >= cuts[index]! && /\S/.test(code.charAt(at)))
        .map(([at, , fromLine = 0, fromColumn = 0]): Mark => [
          at - cuts[index]!,
          ...place(fromLine, fromColumn),
        ]),
    );
  }

  const trimmed = lines.map((line, index) =>
    (canIndent || index === lines.length - 1 ? line.trimEnd() : line).slice(cuts[index]),
  );
  return { kind: "verbatim", lines: trimmed, canIndent, source: script.location.source, marks };
}

const hasText = (line: string): boolean => line.trimStart() !== "";
const indentOf = (line: string): number => (hasText(line) ? line.length - line.trimStart().length : Infinity);

function hasMultilineString({ javascript, scopes }: Script): boolean {
  if (!/`|\\[\r\n]/.test(javascript)) return false;
  return [...scopes.parentOf.keys()].some(
    ({ type, start, end }) =>
      (type === "TemplateElement" || type === "Literal") && /[\r\n]/.test(javascript.slice(start, end)),
  );
}
