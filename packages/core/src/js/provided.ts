// The names that a parser gives to its grammar's code.

/** Functions that read the span of the current match. */
export const HELPERS = new Set(["text", "offset", "range", "location", "error", "expected"]);

/** The arguments of `parse`. */
export const PARSE_ARGUMENTS = new Set(["input", "options"]);

/** Variables that hold the span of the current match. */
export const POSITIONS = new Set(["peg$currPos", "peg$savedPos"]);

export const INTERNALS = new Set([
  ...POSITIONS,
  "peg$FAILED",
  "peg$computeLocation",
  "peg$SyntaxError",
  "peg$parse",
]);
