import pegjs07 from "pegjs-0.7";
import pegjs08 from "pegjs-0.8";

export const OLD_VERSIONS = { 0.7: pegjs07, 0.8: pegjs08 };

/** What a caller of an old parser relies on. The wording of errors is today's, so it is left out. */
export function oldOutcome(parser, ...args) {
  try {
    return { value: parser.parse(...args) };
  } catch (error) {
    if (error.name !== "SyntaxError") return { threw: error.name };
    return { offset: error.offset, line: error.line, column: error.column, found: error.found };
  }
}
