/** The words of a list that is written with white space between them. */
export const words = (list: string): string[] => list.trim().split(/\s+/);

/** Everything in a text that could be a name. */
export const wordsIn = (text: string): string[] => text.match(/[\p{ID_Continue}$]+/gu) ?? [];

export const unicodeEscape = (char: string): string =>
  `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
