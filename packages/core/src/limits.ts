/** What the compiler refuses, so that a runaway input gets a message instead of exhausting the process. */
export const LIMITS = {
  /** Characters in one grammar file. */
  grammarLength: 10_000_000,
  /** Brackets, delimiters and arguments inside each other. */
  expressionDepth: 256,
  /** Levels of operators in one rule. Its code grows with the square of their number. */
  operatorLevels: 64,
  /** Grammars of which each extends the one before. */
  extensionDepth: 64,
  /** Differently extended forms of one file in one parser. Their number can double with each file. */
  viewsOfFile: 256,
  /** Levels of the syntax tree of one code block. */
  codeDepth: 1000,
  /** Instances of rules with parameters that are being expanded inside each other. */
  instanceDepth: 64,
  /** Expressions in the arguments of all instances together. */
  argumentSize: 200_000,
  /** Expressions in all instances together, with their arguments filled in. About as many as the longest grammar has. */
  instanceSize: 2_000_000,
} as const;
