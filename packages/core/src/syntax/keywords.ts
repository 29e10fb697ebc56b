// The words that follow a `%`. The editors' vocabulary and colours are checked against these.

/** The keywords that open a level of operators. */
export const MARKERS = ["left", "right", "none", "prefix", "postfix", "atom"] as const;

export const KEYWORDS = [...MARKERS, "with", "lines", "block", "state"] as const;

export type Keyword = (typeof KEYWORDS)[number];
