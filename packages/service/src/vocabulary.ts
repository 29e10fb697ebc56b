// The words that a grammar does not define itself.

import type { Keyword } from "@pegsmith/core";

export interface Word {
  signature: string;
  documentation: string;
}

const words = <Name extends string>(table: Record<Name, [string, string]>): Map<string, Word> =>
  new Map(
    Object.entries<[string, string]>(table).map(([name, [rest, documentation]]) => [
      name,
      { signature: name + rest, documentation },
    ]),
  );

/** What a parser gives to code. */
export const PROVIDED = words({
  text: ["(): string", "The text that the action's expression matched."],
  offset: ["(): number", "Where the match begins."],
  range: [
    "(): { source: unknown; start: number; end: number }",
    "Where the match begins and ends, as offsets.",
  ],
  location: ["(): LocationRange", "Where the match begins and ends, with lines and columns."],
  error: ["(message: string, where?: LocationRange): never", "Ends the parse with this message."],
  expected: [
    "(description: string, where?: LocationRange): never",
    "Ends the parse, saying what was expected here.",
  ],
  input: [": string", "The text that is being parsed."],
  options: [": ParseOptions", "The second argument of `parse`."],
});

/** What can stand before the rules. */
export const IN_HEADER = words({
  "%extend": [
    ' "./base.pegjs"',
    "Takes every rule of another grammar. A rule of the same name replaces the base's.",
  ],
  "%state": [" name = value", "Declares a variable that `%with` binds."],
});

/** What can stand in an expression. */
export const BUILT_IN = words<`%${Exclude<Keyword, "extend" | "state">}` | "recover">({
  "%left": ["", "Opens a level of operators that group to the left."],
  "%right": ["", "Opens a level of operators that group to the right."],
  "%none": ["", "Opens a level of operators that cannot be chained."],
  "%prefix": ["", "Opens a level of operators that stand before their operand."],
  "%postfix": ["", "Opens a level of operators that stand after their operand."],
  "%atom": ["", "Opens the level of the operands."],
  "%operand": ["", "An expression of the levels that are tighter than this operator's."],
  "%super": ["", "The rule of the base that this rule replaces."],
  "%after": ['<"+">', "Puts the alternative at the end of the inherited level that has this operator."],
  "%with": ["(name = value) Item", "Gives state another value while `Item` is matched."],
  "%lines": ["<Item, Comment?>", "Items on lines of their own, at the current indentation."],
  "%block": ["<Item, Comment?>", "Items on the following lines, indented further."],
  "%next": ["<Item, Comment?>", "An item on the next line that is not empty, at the current indentation."],
  recover: [
    "<Item, Sync>",
    "Matches `Item`. Under `tryParse` its failure is noted, and the parse goes on at `Sync`.",
  ],
});
