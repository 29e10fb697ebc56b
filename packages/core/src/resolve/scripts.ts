// The code blocks of a grammar, parsed.
import type { Program } from "acorn";
import type { CodeFault, CodeParser, ParsedCode } from "../js/parse.ts";
import { resolveScopes, type Scopes } from "../js/scope.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type * as ast from "../syntax/ast.ts";
import { type LocationRange, Locator } from "../support/location.ts";
import { asList, forEachExpression } from "../syntax/walk.ts";
import type { GrammarFile } from "./files.ts";

export type Role = "top-level" | "initializer" | "action" | "predicate" | "bound" | "binding";

export interface Script {
  role: Role;
  /** It is a `%state`, which is read as an initializer that declares one variable. */
  declaresState: boolean;
  file: GrammarFile;
  /** As written, types included. */
  text: string;
  location: LocationRange;
  locate?: ast.CodeBlock["locate"];
  /** The same length as `text`. Empty, like `program`, if the code is faulty. */
  javascript: string;
  program: Program;
  scopes: Scopes;
}

export type CodeHolder = ast.CodeBlock | ast.State | ast.Boundary;

/** The script of every node that holds code, initializers first and in the order that they run. */
export function readScripts(
  files: GrammarFile[],
  parser: CodeParser,
  diagnostics: Diagnostic[],
): Map<CodeHolder, Script> {
  const scripts = new Map<CodeHolder, Script>();

  let isInBrokenRule = false;

  function read(
    holder: CodeHolder,
    role: Role,
    file: GrammarFile,
    text: string,
    location: LocationRange,
  ): void {
    const kind = role === "top-level" ? "module" : "body";
    const declaresState = "type" in holder && holder.type === "state";
    const locate = declaresState ? locateAfterLet(holder) : "code" in holder ? holder.locate : undefined;
    let parsed = parser.parse(text, kind);
    if ("message" in parsed) {
      if (!isInBrokenRule) diagnostics.push(reportFault({ text, location, locate }, parsed));
      parsed = parser.parse("", kind) as ParsedCode;
    }
    const { javascript, program } = parsed;
    scripts.set(holder, {
      role,
      declaresState,
      file,
      text,
      location,
      locate,
      javascript,
      program,
      scopes: resolveScopes(program),
    });
  }

  function readBlock(node: ast.CodeBlock, role: Role, file: GrammarFile): void {
    // A plugin's nodes may lack the location of their code.
    read(node, role, file, node.code, node.codeLocation ?? node.location ?? file.grammar.location);
  }

  // An imported file is set up before its importer. Peggy runs combined top-level initializers last to first.
  for (const file of files.toReversed()) {
    for (const node of asList(file.grammar.topLevelInitializer).toReversed())
      readBlock(node, "top-level", file);
    const { initializer, states = [] } = file.grammar;
    // A state that is declared after the initializer may start with a value from it.
    const isLate = ({ location }: ast.State): boolean =>
      location.start.offset > (asList(initializer).at(-1)?.location?.start.offset ?? Infinity);
    const readState = (node: ast.State): void =>
      read(node, "initializer", file, LET + node.code, node.codeLocation);
    states.filter((node) => !isLate(node)).forEach(readState);
    for (const node of asList(initializer)) readBlock(node, "initializer", file);
    states.filter(isLate).forEach(readState);
  }
  for (const file of files) {
    for (const rule of file.grammar.rules) {
      isInBrokenRule = rule.expression.type === "error";
      forEachExpression(rule.expression, (node) => {
        if (node.type === "action") readBlock(node, "action", file);
        if (node.type === "semantic_and" || node.type === "semantic_not") readBlock(node, "predicate", file);
        if (node.type === "with") readBlock(node, "binding", file);
        if (node.type !== "repeated") return;
        for (const bound of [node.min, node.max]) {
          if (bound?.type === "function") read(bound, "bound", file, bound.value, bound.codeLocation);
          if (bound?.type === "variable")
            read(bound, "bound", file, `return ${bound.value};`, bound.location);
        }
      });
    }
  }
  return scripts;
}

const LET = "let ";

function locateAfterLet({ code: text, codeLocation: location }: ast.State): Script["locate"] {
  const shift = (offset: number): number => Math.max(0, offset - LET.length);
  return (start, end) => locateInScript({ text, location }, shift(start), shift(end));
}

function reportFault(
  script: Pick<Script, "text" | "location" | "locate">,
  { message, offset }: CodeFault,
): Diagnostic {
  const token = /^(?:[\w$]+|[^\n\r])/u.exec(script.text.slice(offset))?.[0] ?? "}";
  // Outside an async function `await` is a plain name, and the parser stumbles only over what follows it.
  const before = script.text.slice(0, offset).trimEnd();
  const keyword = token === "await" ? offset : /(?<![\w$.])await$/.exec(before)?.index;
  return keyword !== undefined && /^[\w$"'`{!~]/.test(token)
    ? diagnostic("await-in-code", locateInScript(script, keyword, keyword + "await".length), {})
    : diagnostic("invalid-code", locateInScript(script, offset, offset + token.length), { message });
}

/** The place in the grammar of a range of offsets in a script. */
export function locateInScript(
  { text, location, locate }: Pick<Script, "text" | "location" | "locate">,
  start: number,
  end: number,
): LocationRange {
  return (
    locate?.(start, end) ?? new Locator({ source: location.source, text }, location.start).range(start, end)
  );
}
