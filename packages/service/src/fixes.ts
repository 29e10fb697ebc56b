// What can be done about a problem.
import type { Fix } from "@pegsmith/core";
import type { Analysis } from "./analysis.ts";
import { findImportable, lineBreakOf } from "./imports.ts";
import type { Problem } from "./problems.ts";
import type { Workspace } from "./workspace.ts";

/** The problem's own fix comes first. */
export function findFixes(workspace: Workspace, problem: Problem): Fix[] {
  const analysis = workspace.analyze(problem.path);
  return [
    ...(problem.fix ? [problem.fix] : []),
    ...(problem.code === "undefined-rule" ? importRule(workspace, analysis, problem) : []),
    ...(problem.code === "unused-label" ? removeLabel(analysis, problem) : []),
    ...(problem.severity === "error" ? [] : silence(analysis, problem)),
  ];
}

function importRule(workspace: Workspace, analysis: Analysis, { start }: Problem): Fix[] {
  const references = [...(analysis.ruleAt(start)?.references.keys() ?? [])];
  const wanted = references.find(({ location }) => location.start.offset === start)?.name;
  return findImportable(workspace, analysis)
    .filter(({ name }) => name === wanted)
    .map(({ name, specifier, edit }) => ({ title: `Import "${name}" from "${specifier}"`, edits: [edit] }));
}

function removeLabel({ text }: Analysis, { start, end }: Problem): Fix[] {
  const colon = /^\s*:\s*/.exec(text.slice(end));
  if (!colon) return [];
  return [{ title: "Remove the label", edits: [{ start, end: end + colon[0].length, text: "" }] }];
}

/** The comment goes above the rule, as it would mean nothing inside a code block. */
function silence(analysis: Analysis, { code, start }: Problem): Fix[] {
  const { text } = analysis;
  const insert = (title: string, offset: number, directive: string): Fix => {
    const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", offset) + 1, offset))![0];
    const comment = `// ${directive} ${code}${lineBreakOf(text)}${indent}`;
    return { title, edits: [{ start: offset, end: offset, text: comment }] };
  };
  const rule = analysis.ruleAt(start)?.definition.node;
  const inRule = rule && start < rule.location.end.offset;
  return [
    ...(inRule
      ? [insert(`Silence ${code} in this rule`, rule.location.start.offset, "pegsmith-ignore")]
      : []),
    insert(`Silence ${code} in this file`, 0, "pegsmith-ignore-file"),
  ];
}
