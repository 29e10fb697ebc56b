import { readTokens, tokenizer } from "./highlight.ts";

/** Points the imports and any `%extend` of the file `from` at `to`. It goes by tokens, so it also works in a grammar with errors. */
export function redirectImports(text: string, from: string, to: string): string {
  const tokens = readTokens(tokenizer.peek(), text).filter(({ kind }) => kind !== "comment");
  return tokens.reduceRight((edited, { kind, start, end }, index) => {
    const before = tokens[index - 1];
    const isImported =
      before?.kind === "keyword" && /^(from|import|%extend)$/.test(text.slice(before.start, before.end));
    if (kind !== "string" || !isImported || text.slice(start + 1, end - 1) !== `./${from}`) return edited;
    return `${edited.slice(0, start + 1)}./${to}${edited.slice(end - 1)}`;
  }, text);
}
