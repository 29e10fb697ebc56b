// A grammar over tokens is a grammar over text in which each token is one character, its symbol.
import type { Expectation, Location, ParseError, ParseOptions, Parser } from "@pegsmith/core";

export interface TokenKind {
  name: string;
  /** A regular expression is sticky. */
  pattern: string | RegExp;
  isSkipped: boolean;
}

export type Vocabulary = readonly TokenKind[];

export const symbolOf = (index: number): string => String.fromCharCode(0xe000 + index);

/**
 * This symbol stands for text that no token matches. Nothing accepts it, so an earlier error is still reported first.
 */
const UNKNOWN = -1;

/** Code for the text of the token that was just matched. */
export const TOKEN_TEXT = 'return "" + options.texts[offset()];';

export function emptyToken(name: string): TypeError {
  return new TypeError(`The token ${name} can be empty. Make it match at least one character.`);
}

interface Tokens {
  kinds: number[];
  texts: string[];
  starts: number[];
}

function tokenize(vocabulary: Vocabulary, input: string): Tokens {
  const tokens: Tokens = { kinds: [], texts: [], starts: [] };
  for (let start = 0, kind = 0; start < input.length && kind !== UNKNOWN;) {
    let longest = 0;
    kind = UNKNOWN;
    for (let index = 0; index < vocabulary.length; index++) {
      const length = matchLength(vocabulary[index]!, input, start);
      if (length > longest) [longest, kind] = [length, index];
    }
    if (!vocabulary[kind]?.isSkipped) {
      tokens.kinds.push(kind);
      tokens.texts.push(
        longest > 0 ? input.slice(start, start + longest) : String.fromCodePoint(input.codePointAt(start)!),
      );
      tokens.starts.push(start);
    }
    start += longest;
  }
  return tokens;
}

function matchLength({ name, pattern }: TokenKind, input: string, start: number): number {
  if (typeof pattern === "string") return input.startsWith(pattern, start) ? pattern.length : 0;
  pattern.lastIndex = start;
  if (!pattern.test(input)) return 0;
  if (pattern.lastIndex === start) throw emptyToken(name);
  return pattern.lastIndex - start;
}

/** Makes a parser of symbols read text, and tell its errors in terms of tokens and of the text. */
export function overTokens(parser: Parser, vocabulary: Vocabulary): Parser["parse"] {
  return (input, { grammarSource }: ParseOptions = {}) => {
    const tokens = tokenize(vocabulary, input);
    try {
      return parser.parse(tokens.kinds.map(symbolOf).join(""), {
        texts: tokens.texts,
        grammarSource: tokens,
      });
    } catch (thrown) {
      // Any other exception comes from a closure.
      if (!(thrown instanceof parser.SyntaxError) || thrown.location?.source !== tokens) throw thrown;
      const index = thrown.location.start.offset;
      const [start = input.length, found = null] = [tokens.starts[index], tokens.texts[index]];
      const location = {
        source: grammarSource,
        start: locate(input, start),
        end: locate(input, start + (found?.length ?? 0)),
      };
      if (!thrown.expected) throw new parser.SyntaxError(thrown.message, null, null, location);
      const expected = thrown.expected.filter(({ type }) => type === "other" || type === "end");
      const inside = thrown.context?.length ? ` in ${thrown.context.at(-1)}` : "";
      const message = describe(parser.SyntaxError, expected, found, vocabulary[tokens.kinds[index]!]);
      const error: ParseError = new parser.SyntaxError(`${message}${inside}.`, expected, found, location);
      throw Object.assign(error, thrown.context && { context: thrown.context });
    }
  };
}

function describe(
  Errors: Parser["SyntaxError"],
  expected: Expectation[],
  text: string | null,
  kind: TokenKind | undefined,
): string {
  if (text !== null && !kind) return `No token matches ${JSON.stringify(text)}`;
  const found = kind ? `${kind.name} ${JSON.stringify(text)}` : "end of input";
  if (expected.length === 0) return `Unexpected ${found}`;
  return Errors.buildMessage(expected, null).replace(/end of input found\.$/, () => `${found} found`);
}

function locate(input: string, offset: number): Location {
  const lines = input.slice(0, offset).split("\n");
  return { offset, line: lines.length, column: lines.at(-1)!.length + 1 };
}
