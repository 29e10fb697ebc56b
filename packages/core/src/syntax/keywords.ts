// The words that follow a `%`. The editors' vocabulary and colours are checked against these.

/** The keywords that open a level of operators. */
export const MARKERS = ["left", "right", "none", "prefix", "postfix", "atom"] as const;

export const KEYWORDS = [
  ...MARKERS,
  "operand",
  "with",
  "lines",
  "block",
  "next",
  "state",
  "extend",
  "super",
  "after",
] as const;

export type Keyword = (typeof KEYWORDS)[number];
