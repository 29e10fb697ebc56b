// JSON in Chevrotain, written as its performance guide advises: one parser instance, embedded actions, offsets only,
// alternatives made once, and a lexer that can dispatch on the first character.
import { createToken, EmbeddedActionsParser, type IOrAlt, Lexer, type TokenType } from "chevrotain";

const token = (name: string, pattern: string | RegExp): TokenType => createToken({ name, pattern });
const Blank = createToken({ name: "Blank", pattern: /[ \t\n\r]+/, group: Lexer.SKIPPED });
const Text = token("Text", /"(?:[^\\"]|\\(?:[bfnrt"\\/]|u[0-9a-fA-F]{4}))*"/);
const Numeral = token("Numeral", /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/);
const [Comma, Colon] = [token("Comma", ","), token("Colon", ":")];
const [OpenBrace, CloseBrace] = [token("OpenBrace", "{"), token("CloseBrace", "}")];
const [OpenBracket, CloseBracket] = [token("OpenBracket", "["), token("CloseBracket", "]")];
const [True, False, Null] = [token("True", "true"), token("False", "false"), token("Null", "null")];
const TOKENS = [
  Blank,
  Text,
  Numeral,
  Comma,
  Colon,
  OpenBrace,
  CloseBrace,
  OpenBracket,
  CloseBracket,
  True,
  False,
  Null,
];

const ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

function unquote(image: string): string {
  const text = image.slice(1, -1);
  if (!text.includes("\\")) return text;
  return text.replace(/\\(u....|.)/g, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
  );
}

class JsonParser extends EmbeddedActionsParser {
  readonly #values: IOrAlt<unknown>[] = [
    { ALT: () => unquote(this.CONSUME(Text).image) },
    { ALT: () => Number(this.CONSUME(Numeral).image) },
    { ALT: () => this.SUBRULE(this.object) },
    { ALT: () => this.SUBRULE(this.array) },
    { ALT: () => (this.CONSUME(True), true) },
    { ALT: () => (this.CONSUME(False), false) },
    { ALT: () => (this.CONSUME(Null), null) },
  ];

  readonly value: () => unknown = this.RULE("value", () => this.OR(this.#values));

  readonly object: () => unknown = this.RULE("object", () => {
    const members: Record<string, unknown> = {};
    const member = (): void => {
      const name = unquote(this.CONSUME(Text).image);
      this.CONSUME(Colon);
      members[name] = this.SUBRULE(this.value);
    };
    this.CONSUME(OpenBrace);
    this.MANY_SEP({ SEP: Comma, DEF: member });
    this.CONSUME(CloseBrace);
    return members;
  });

  readonly array: () => unknown = this.RULE("array", () => {
    const items: unknown[] = [];
    this.CONSUME(OpenBracket);
    this.MANY_SEP({ SEP: Comma, DEF: () => void items.push(this.SUBRULE(this.value)) });
    this.CONSUME(CloseBracket);
    return items;
  });

  constructor() {
    super(TOKENS);
    this.performSelfAnalysis();
  }
}

export function chevrotainJson(): (input: string) => unknown {
  const lexer = new Lexer(TOKENS, { positionTracking: "onlyOffset", ensureOptimizations: true });
  const parser = new JsonParser();
  return (input) => {
    const { tokens, errors } = lexer.tokenize(input);
    parser.input = tokens;
    const value = parser.value();
    const [error] = [...errors, ...parser.errors];
    if (error) throw new SyntaxError(error.message);
    return value;
  };
}
