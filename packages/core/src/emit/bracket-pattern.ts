// The pattern by which runtime/brackets.ts finds brackets and strings. It has only the marks that the grammar spells out.
import type { Program } from "../ir/nodes.ts";
import { nodesOf } from "../ir/program.ts";

export function bracketPattern(program: Program): string {
  const listed = nodesOf(program, "class").flatMap(({ parts, inverted }) => (inverted ? [] : parts));
  const literals = nodesOf(program, "literal").map(({ text }) => text);
  const spelt = [...literals, ...listed.filter((part) => typeof part === "string")].join("");
  const brackets = ["()", "[]", "{}"].filter((pair) => [...pair].every((mark) => spelt.includes(mark)));
  // A quote right after a letter is more likely an apostrophe, or the end of a string that began on an earlier line.
  const strings = [..."\"'`"]
    .filter((quote) => spelt.includes(quote))
    .map((quote) => String.raw`\B${quote}(?:\\.|[^\\\n${quote}])*${quote}`);
  return `/${[...strings, `[${brackets.join("").replace("]", "\\]")}]`].join("|")}/g`;
}
