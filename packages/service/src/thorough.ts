// The questions that take the whole compiler, or TypeScript. A host runs them where they hold nothing up.
import { build, type Diagnostic, toResult } from "@pegsmith/core";
import { checkGrammar, optionsOf, type Snapshot, type TypeScript } from "@pegsmith/types";
import { type Problem, toProblem } from "./problems.ts";

/** The problems that `findProblems` leaves out. There are none while the grammar has other errors. */
export function findSlowProblems(snapshot: Snapshot, typescript?: TypeScript): Problem[] {
  const { path, roots, defaults } = snapshot;
  const options = optionsOf(snapshot);
  const { diagnostics } = build(roots, { ...options, language: "js" }, { defaults });
  // Of a name that nothing defines, the compiler has said more than TypeScript can.
  const names = diagnostics.filter(
    ({ code }) => code === "undefined-name" || code === "undeclared-assignment",
  );
  const isNews = ({ location }: Diagnostic): boolean =>
    location.source === path &&
    !names.some(
      (each) => each.location.source === path && each.location.start.offset === location.start.offset,
    );
  const typeFaults = typescript ? checkGrammar(roots, options, { typescript, defaults }) : [];
  return [...diagnostics.filter(({ code }) => code === "exponential-time"), ...typeFaults]
    .filter(isNews)
    .map(toProblem);
}

/** An ES module whose parser starts at `rule`, or why there is none. */
export function compileRule(snapshot: Snapshot, rule: string): { code: string } | { fault: string } {
  const options = {
    ...optionsOf(snapshot),
    allowedStartRules: [rule],
    format: "es",
    language: "js",
    trace: false,
  } as const;
  const { code, diagnostics } = toResult(
    build(snapshot.roots, options, { defaults: snapshot.defaults, lints: false }),
  );
  return code === undefined
    ? { fault: diagnostics.find(({ severity }) => severity === "error")!.message }
    : { code };
}
