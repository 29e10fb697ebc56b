// Names and strings are taken from the text, as the tree holds them with their escapes resolved.
import type { Doc } from "prettier";
import type { PrintContext } from "./context.ts";
import { verbatim } from "./render.ts";

const STRING = /(["'])(?:\\[^]|(?!\1)[^\\])*\1/y;
const NAME = /(?:\\u\{\w+\}|[\\$.\p{ID_Continue}])+/uy;

export function stringAt({ source }: PrintContext, offset: number): string {
  return source.match(STRING, offset);
}

/** The name, or `library.name`, that starts at `start` and ends by `end`. */
export function nameAt({ source }: PrintContext, start: number, end: number): string {
  return source.match(NAME, start).slice(0, end - start);
}

/** Prints a string in the preferred quotes, unless those take more escapes. */
export function printString(context: PrintContext, offset: number): Doc {
  const content = stringAt(context, offset).slice(1, -1);
  const [preferred, other] = context.options.singleQuote ? ["'", '"'] : ['"', "'"];
  const quote = content.split(preferred).length > content.split(other).length ? other : preferred;
  const escaped = content.replace(/\\?(["'])|\\[^]/g, (text, mark?: string) =>
    mark === undefined ? text : mark === quote ? `\\${mark}` : mark,
  );
  return verbatim(quote + escaped + quote);
}
