// The text that a pass after Peggy's generator gets as `ast.code`, and the source map of the text that the pass leaves.
import { decode, encode } from "@jridgewell/sourcemap-codec";
import { wordsIn } from "../../support/text.ts";

/** The part of the `source-map` package's `SourceNode` that edits text. It nests with that class, either way round. */
export class TextNode {
  readonly $$$isSourceNode$$$ = true;
  children: unknown[];

  constructor(text: string) {
    this.children = [text];
  }

  add(chunk: unknown): this {
    this.children.push(...[chunk].flat(Infinity));
    return this;
  }

  prepend(chunk: unknown): this {
    this.children.unshift(...[chunk].flat(Infinity));
    return this;
  }

  replaceRight(pattern: string | RegExp, replacement: string): this {
    this.children.push(String(this.children.pop()).replace(pattern, replacement));
    return this;
  }

  walk(visit: (text: string, origin: object) => void): void {
    visit(this.toString(), { source: null, line: null, column: null, name: null });
  }

  toString(): string {
    return this.children.join("");
  }
}

/** The words in the lines that a pass has added or changed. */
export function addedWords(before: string, after: string): string[] {
  const old = new Set(before.split("\n").map((line) => line.trim()));
  return after.split("\n").flatMap((line) => (old.has(line.trim()) ? [] : wordsIn(line)));
}

/** The mappings of `before`, moved to where its lines stand in `after`. A line that was changed loses them. */
export function followLines(mappings: string, before: string, after: string): string {
  const [segments, lines] = [decode(mappings), before.split("\n")];
  const uniqueAt = new Map<string, number | undefined>();
  lines.forEach((line, index) => uniqueAt.set(line, uniqueAt.has(line) ? undefined : index));
  let next = 0;
  return encode(
    after.split("\n").map((line) => {
      const index = lines[next] === line ? next : uniqueAt.get(line);
      if (index === undefined) return [];
      next = index + 1;
      return segments[index] ?? [];
    }),
  );
}
