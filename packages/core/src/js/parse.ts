import { type AnyNode, type Options, Parser, type Program } from "acorn";
import { LIMITS } from "../limits.ts";
import { getOrCreate } from "../support/collections.ts";
import { findNode } from "./estree.ts";
import { type CodeFault, stripTypes } from "./strip-types.ts";
import { parseWithTypes } from "./typed-tree.ts";

/** A top-level initializer is a module; every other block is the body of a function. */
export type CodeKind = "module" | "body";

export interface ParsedCode {
  /** The code with any types blanked, so that offsets into it are offsets into the original. */
  javascript: string;
  program: Program;
  endsInLineComment: boolean;
}

const OPTIONS: Record<CodeKind, Options> = {
  module: { ecmaVersion: "latest", sourceType: "module" },
  body: {
    ecmaVersion: "latest",
    strict: true,
    allowReturnOutsideFunction: true,
    // This option allows `import.meta`. Import and export statements are refused afterwards.
    allowImportExportEverywhere: true,
  },
};

type Results = Record<CodeKind, Map<string, ParsedCode | CodeFault>>;

/** Parses user code, each distinct text once. */
export class CodeParser {
  readonly #results: Results = { module: new Map(), body: new Map() };
  readonly #earlier: Results | undefined;

  /** Reuses the results of `earlier` for code that has not changed, as after an edit of a grammar. */
  constructor(earlier?: CodeParser) {
    this.#earlier = earlier && earlier.#results;
  }

  parse(code: string, kind: CodeKind): ParsedCode | CodeFault {
    return getOrCreate(
      this.#results[kind],
      code,
      () => this.#earlier?.[kind].get(code) ?? parseCode(code, kind),
    );
  }

  /** How much of `text` can be read as code. */
  extent(text: string, kind: CodeKind): number {
    const reach = (result: object): number =>
      "offset" in result ? (result as CodeFault).offset : text.length;
    return Math.max(reach(parseJavaScript(text, kind)), reach(parseTypeScript(text, kind)));
  }
}

/** Tries JavaScript before TypeScript: it parses faster, and some JavaScript means something else in TypeScript. */
function parseCode(code: string, kind: CodeKind): ParsedCode | CodeFault {
  const plain = parseJavaScript(code, kind);
  const checked = (result: ParsedCode | CodeFault): ParsedCode | CodeFault =>
    ("program" in result && findMisfit(result, kind)) || result;
  if ("program" in plain && !misreadsTypeArguments(plain)) return checked(plain);
  const typed = parseTypeScript(code, kind);
  if ("offset" in typed) return "offset" in plain && typed.offset > plain.offset ? typed : checked(plain);
  const stripped = findTooDeep(typed) ?? stripTypes(code, typed);
  return typeof stripped === "string" ? checked(parseJavaScript(stripped, kind)) : stripped;
}

/** JavaScript reads `fold<Node>(x)` as two comparisons, which nobody writes without blanks and with a type's name. */
function misreadsTypeArguments({ javascript, program }: ParsedCode): boolean {
  if (!/\w<(?:[A-Z]|(?:string|number|boolean|unknown|any)\b)[^;]*>\(/.test(javascript)) return false;
  const closesArguments = (node: AnyNode): boolean =>
    node.type === "BinaryExpression" &&
    /^>+$/.test(node.operator) &&
    javascript[node.left.end + node.operator.length] === "(";
  return findNode(program, closesArguments) !== undefined;
}

function parseJavaScript(javascript: string, kind: CodeKind): ParsedCode | CodeFault {
  const program = attempt(() => Parser.parse(javascript, OPTIONS[kind]));
  return "offset" in program
    ? program
    : { javascript, program, endsInLineComment: endsInLineComment(javascript, program, kind) };
}

/**
 * Appends a stray `)` to the text after the last statement. The result parses only if a line comment swallows the
 * bracket.
 */
function endsInLineComment(javascript: string, { body }: Program, kind: CodeKind): boolean {
  const rest = javascript.slice(body.at(-1)?.end);
  return rest.trim() !== "" && !("offset" in attempt(() => Parser.parse(`${rest})`, OPTIONS[kind])));
}

function parseTypeScript(code: string, kind: CodeKind): Program | CodeFault {
  return attempt(() => parseWithTypes(code, OPTIONS[kind]));
}

function attempt(parse: () => Program): Program | CodeFault {
  try {
    return parse();
  } catch (error) {
    const { message, pos = 0 } = error as Error & { pos?: number };
    return { message: message.replace(/\.? \(\d+:\d+\)$/, ""), offset: pos };
  }
}

function findMisfit({ javascript, program }: ParsedCode, kind: CodeKind): CodeFault | undefined {
  const declaration =
    kind === "body" &&
    /\b(im|ex)port\b/.test(javascript) &&
    findNode(program, ({ type }) => /^(Im|Ex)port\w*Declaration$/.test(type));
  const message = "import and export belong in the top-level initializer, {{ … }}";
  return declaration ? { message, offset: declaration.start } : findTooDeep(program);
}

export function findTooDeep(program: Program): CodeFault | undefined {
  const node = program.end > LIMITS.codeDepth && findNode(program, (_, depth) => depth > LIMITS.codeDepth);
  return node
    ? { message: `The code nests more than ${LIMITS.codeDepth} levels deep`, offset: node.start }
    : undefined;
}
