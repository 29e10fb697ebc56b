// The code blocks of a grammar, parsed.
import type { Program } from "acorn";
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import type { CodeParser, ParsedCode } from "../js/parse.ts";
import { resolveScopes, type Scopes } from "../js/scope.ts";
import type { CodeFault } from "../js/strip-types.ts";
import { type Locate, type LocationRange, locator } from "../support/location.ts";
import type * as ast from "../syntax/ast.ts";
import type { GrammarFile } from "./files.ts";

export type Role = "top-level" | "initializer" | "action" | "predicate" | "bound" | "binding";

type Source = Pick<Script, "text" | "location" | "locate">;

export interface Script {
  role: Role;
  /** The script is a `%state`, which is read as an initializer that declares one variable. */
  declaresState: boolean;
  file: GrammarFile;
  /** The code as it is written, types included. */
  text: string;
  location: LocationRange;
  locate?: Locate | undefined;
  /** The code with its types blanked, and so as long as `text`. If the code is faulty, this and `program` are empty. */
  javascript: string;
  program: Program;
  scopes: Scopes;
}

export type CodeHolder = Extract<ast.Node, ast.CodeBlock> | Exclude<ast.Boundary, { type: "constant" }>;

export const isInitializer = ({ role }: Pick<Script, "role">): boolean =>
  role === "top-level" || role === "initializer";

/** A fault in the code goes to `diagnostics`, and leaves the script empty. */
export function readScript(
  node: CodeHolder,
  role: Role,
  file: GrammarFile,
  parser: CodeParser,
  diagnostics: Diagnostic[],
): Script {
  const { text, location, locate } = sourceOf(node);
  const kind = role === "top-level" ? "module" : "body";
  let parsed = parser.parse(text, kind);
  if ("message" in parsed) {
    diagnostics.push(reportFault({ text, location, locate }, parsed));
    parsed = parser.parse("", kind) as ParsedCode;
  }
  const { javascript, program } = parsed;
  const declaresState = node.type === "state";
  return {
    role,
    declaresState,
    file,
    text,
    location,
    locate,
    javascript,
    program,
    scopes: resolveScopes(program),
  };
}

function sourceOf(node: CodeHolder): Source {
  if (node.type === "variable") return { text: `return ${node.value};`, location: node.location };
  const location = node.codeLocation;
  if (node.type === "function") return { text: node.value, location };
  if (node.type !== "state") return { text: node.code, location, locate: node.locate };
  const unshift = (offset: number): number => Math.max(0, offset - "let ".length);
  const locate: Locate = (start, end) =>
    locateInScript({ text: node.code, location }, { start: unshift(start), end: unshift(end) });
  return { text: `let ${node.code}`, location, locate };
}

function reportFault(script: Source, { message, offset }: CodeFault): Diagnostic {
  const token = /^(?:[\w$]+|[^\n\r])/u.exec(script.text.slice(offset))?.[0] ?? "}";
  // Outside an async function `await` is a plain name, and the parser stumbles only over what follows it.
  const before = script.text.slice(0, offset).trimEnd();
  const keyword = token === "await" ? offset : /(?<![\w$.])await$/.exec(before)?.index;
  return keyword !== undefined && /^[\w$"'`{!~]/.test(token)
    ? diagnostic(
        "await-in-code",
        locateInScript(script, { start: keyword, end: keyword + "await".length }),
        {},
      )
    : diagnostic("invalid-code", locateInScript(script, { start: offset, end: offset + token.length }), {
        message,
      });
}

/** The place in the grammar of a node, or of any range of offsets, in a script. */
export function locateInScript(
  script: Source,
  { start, end }: { start: number; end: number },
): LocationRange {
  const { text, location, locate } = script;
  return (locate ?? locator({ source: location.source, text }, location.start))(start, end);
}
