import {
  assertOptions,
  build as compile,
  COMPILE_OPTIONS,
  type Diagnostic,
  GrammarError,
  type Parser,
  type ParserOptions,
  toResult,
} from "@pegsmith/core";
import { type Pattern, shapeOf, type ValueOf } from "./expression.ts";
import { Graph } from "./graph.ts";
import { overTokens } from "./tokens.ts";
import { toTree } from "./tree.ts";

export interface BuildOptions extends Pick<ParserOptions, "backtracking" | "cache" | "errors" | "optimize"> {
  /** This listener hears of what is allowed but probably not meant, such as an alternative that can never match. */
  warning?: (stage: string, message: string) => void;
}

export interface BuiltParser<Result = unknown> {
  parse(input: string, options?: { grammarSource?: unknown }): Result;
  SyntaxError: Parser["SyntaxError"];
}

/** Compiles an expression with `new Function`. Throws a `GrammarError` if it cannot work. */
export function build<P extends Pattern>(start: P, options: BuildOptions = {}): BuiltParser<ValueOf<P>> {
  const { backtracking, cache, errors, optimize, warning } = COMPILE_OPTIONS;
  assertOptions(options, { backtracking, cache, errors, optimize, warning });
  const graph = new Graph(shapeOf("build", start));
  const { grammar, closures } = toTree(graph);
  const { code, diagnostics } = toResult(
    compile([{ source: undefined, text: "", tree: grammar }], {
      ...options,
      warning: undefined,
      format: "bare",
    }),
  );

  const messages = (severity: Diagnostic["severity"]): string[] =>
    diagnostics.filter((each) => each.severity === severity).map((each) => explain(each, graph));
  if (code === undefined) throw new GrammarError(messages("error").join("\n"));
  for (const message of messages("warning")) options.warning?.("check", message);

  const parser = new Function("closures", `return (\n${code}\n);`)(closures) as Parser;
  const parse = graph.vocabulary ? overTokens(parser, graph.vocabulary) : parser.parse;
  return { parse: parse as BuiltParser<ValueOf<P>>["parse"], SyntaxError: parser.SyntaxError };
}

/** The compiler's messages for these codes name rules, which the author of a built grammar never sees. */
const WITHOUT_RULES: Record<string, string> = {
  "endless-recursion": "Possible infinite loop when parsing (left recursion with no way out)",
  "ambiguous-recursion": "This recurses on both sides, so it groups to the right and has no precedence",
  "exponential-time":
    "Parsing may take exponential time: an expression is tried again at the same place, and a closure keeps its result from being reused",
};

/** The expression itself stands in for a place in a text. */
function explain({ code, message, location }: Diagnostic, graph: Graph): string {
  return `${WITHOUT_RULES[code] ?? message}: ${graph.show(graph.shapes[location.start.offset]!)}`;
}
