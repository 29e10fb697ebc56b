import {
  type ast,
  CodeParser,
  type Diagnostic,
  type ParsedGrammar,
  parseGrammar,
  readOptionComments,
} from "@pegsmith/core";
import { alternativesOf, bodyOf, isEmpty } from "./tree.ts";

export interface GrammarFile {
  type: "grammar_file";
  text: string;
  grammar: ast.Grammar;
}

/** Throws the first fault in the shape that Prettier draws a frame for. */
export function parseFile(text: string): GrammarFile {
  const today = parse(text, false);
  const [fault] = today.faults;
  if (!fault) return { type: "grammar_file", text, grammar: today.grammar };

  // An old dialect may be set in a bundler's options, where it cannot be seen from here.
  const old = parse(text, true);
  const { dialect = "peggy" } = readOptionComments(old).options;
  const isDeclared = dialect !== "peggy";
  if (old.faults.length === 0 && (isDeclared || !old.grammar.rules.some(looksUnfinished))) {
    return { type: "grammar_file", text, grammar: old.grammar };
  }
  throw toSyntaxError(isDeclared ? old.faults[0]! : fault);
}

/** Parses text that we printed, where nothing is left to guess about the dialect. */
export function reparse(text: string): GrammarFile | undefined {
  const { grammar, faults } = parse(text, true);
  return faults.length === 0 ? { type: "grammar_file", text, grammar } : undefined;
}

function parse(text: string, lenient: boolean): ParsedGrammar {
  return parseGrammar({ source: undefined, text }, { reservedWords: [], code: new CodeParser(), lenient });
}

/** Whether the rule stops right after its `=` or a `/`. */
function looksUnfinished(rule: ast.Rule): boolean {
  return isEmpty(alternativesOf(bodyOf(rule)).at(-1)!);
}

function toSyntaxError({ message, location: { start, end } }: Diagnostic): SyntaxError {
  return Object.assign(new SyntaxError(`${message} (${start.line}:${start.column})`), {
    loc: { start, end },
  });
}
