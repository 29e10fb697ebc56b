// A grammar as TypeScript 7.1 takes it from a content mapper: a module, and where its pieces are in the grammar.
import {
  type CompileOptions,
  finalDiagnostics,
  hasErrors,
  locateInScript,
  type LocationRange,
  readGrammar,
  type SourceText,
} from "@pegsmith/core";
import { check } from "./check.ts";
import type { InferenceContext } from "./declare.ts";
import type { Origin } from "./module/text.ts";

/** The result of the protocol's `transform`, with offsets in UTF-16 code units. */
export interface MappedContent {
  text: string;
  extension: ".ts";
  mappings: number[][];
  diagnostics: { messageText: string; start: number; length: number; code: number }[];
  diagnosticDirectives?: { unusedExpectDirectiveDiagnostics: []; directives: number[][] };
}

const [VERBATIM, ATOM, IGNORE] = [0, 1, 0];

/** Keeps the importers of a faulty grammar from adding errors of their own. */
const FAULTY = `export declare function parse(input: string, options?: object): any;
export declare const SyntaxError: any, StartRules: string[];
export default { parse, SyntaxError, StartRules };
`;

export function mapContent(
  file: SourceText,
  options: CompileOptions,
  context: InferenceContext,
): MappedContent {
  const grammar = readGrammar([file], options, { defaults: context.defaults });
  const isHere = ({ source }: LocationRange): boolean => source === file.source;
  const checked = hasErrors(grammar.diagnostics) ? undefined : check(grammar, context.typescript);
  const diagnostics = finalDiagnostics({
    ...grammar,
    diagnostics: [...grammar.diagnostics, ...(checked?.diagnostics ?? [])],
  })
    .filter(({ severity, code }) => severity === "error" || code === "invalid-type")
    .map(({ message, code, location }) => ({
      messageText: `${isHere(location) ? "" : `${String(location.source)}:${location.start.line}:${location.start.column}: `}${message} [${code}]`,
      start: isHere(location) ? location.start.offset : 0,
      length: isHere(location) ? location.end.offset - location.start.offset : 0,
      // The protocol wants a number. Our codes are names, and stand in the message.
      code: 1,
    }));
  if (!checked) return { text: FAULTY, extension: ".ts", mappings: [], diagnostics };

  const { module, faults } = checked;
  function segment(origin: Origin): number[][] {
    const length = origin.end - origin.start;
    const location =
      "location" in origin
        ? origin.location
        : locateInScript(origin.script, { start: origin.offset, end: origin.offset + length });
    const [start, end] = [location.start.offset, location.end.offset];
    const isSame = file.text.slice(start, end) === module.text.slice(origin.start, origin.end);
    return isHere(location) && length > 0 && end > start
      ? [[origin.start, length, start, end - start, isSame ? VERBATIM : ATOM]]
      : [];
  }
  // An imported grammar's faults are reported when it is checked itself.
  const ignored = faults.filter(({ location }) => !location || !isHere(location));
  const starts = [...new Set(ignored.map(({ start }) => start))].sort((a, b) => a - b);
  return {
    text: module.text,
    extension: ".ts",
    mappings: module.origins.flatMap(segment),
    diagnostics,
    diagnosticDirectives: {
      unusedExpectDirectiveDiagnostics: [],
      // A directive covers the faults that begin in it, so it need be no longer than a character.
      directives: starts.map((start) => [0, 0, start, start + 1, IGNORE]),
    },
  };
}
