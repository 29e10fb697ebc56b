// The structure of a file: its symbols, what folds, and what kind each name is.
import { asList, type Use } from "@pegsmith/core";
import { type Range, type Span, spanOf } from "./host.ts";
import { describeRule } from "./hover.ts";
import type { Workspace } from "./workspace.ts";

export interface DocumentSymbol extends Range {
  kind: "rule" | "state";
  name: string;
  /** A rule's parameters and its display name. */
  detail: string;
  nameRange: Range;
}

export function findDocumentSymbols(workspace: Workspace, path: string): DocumentSymbol[] {
  const analysis = workspace.analyze(path);
  const states = (analysis.file.grammar.states ?? []).map(
    ({ name, location, codeLocation }): DocumentSymbol => {
      const { start } = spanOf(codeLocation);
      return {
        start: location.start.offset,
        end: codeLocation.end.offset,
        kind: "state",
        name,
        detail: "",
        nameRange: { start, end: start + name.length },
      };
    },
  );
  const rules = analysis.file.grammar.rules.map((rule): DocumentSymbol => ({
    ...analysis.extentOf(rule),
    kind: "rule",
    name: rule.name,
    detail: describeRule(rule).slice(rule.name.length).trim(),
    nameRange: spanOf(rule.nameLocation),
  }));
  return [...states, ...rules];
}

/** The rules of the project whose names hold the letters of `query` in order. */
export function findSymbols(workspace: Workspace, query: string): (Span & { name: string })[] {
  const matches = (name: string): boolean => {
    let at = 0;
    return [...query.toLowerCase()].every((char) => (at = name.indexOf(char, at) + 1) > 0);
  };
  return [...workspace.host.paths()].flatMap((path) =>
    workspace.rulesOf(path).filter(({ name }) => matches(name.toLowerCase())),
  );
}

export interface Fold extends Range {
  kind?: "comment" | "imports";
}

/** Each fold is over more than one line. The line of a closing brace stays in sight. */
export function findFolds(workspace: Workspace, path: string): Fold[] {
  const analysis = workspace.analyze(path);
  const { text, file, grammar } = analysis;
  const { imports, rules, comments = [] } = file.grammar;
  const runs: Fold[] = [];
  for (const { location, multiline } of comments) {
    const [last, { start, end }] = [runs.at(-1), spanOf(location)];
    const goesOn =
      !multiline && last && text[last.start + 1] === "/" && /^\r?\n[ \t]*$/.test(text.slice(last.end, start));
    if (goesOn) last.end = end;
    else if (text.slice(text.lastIndexOf("\n", start) + 1, start).trim() === "")
      runs.push({ start, end, kind: "comment" });
  }
  const blocks = [...grammar.resolved.scripts.values()].flatMap(({ location }): Fold[] => {
    const { start, end } = spanOf(location);
    return location.source === path ? [{ start, end: start + text.slice(start, end).trimEnd().length }] : [];
  });
  const header = asList(imports[0]).map(({ location }): Fold => ({
    start: location.start.offset,
    end: imports.at(-1)!.location.end.offset,
    kind: "imports",
  }));
  return [...header, ...runs, ...rules.map((rule) => analysis.extentOf(rule)), ...blocks]
    .filter(({ start, end }) => text.slice(start, end).includes("\n"))
    .sort((a, b) => a.start - b.start);
}

export interface Token extends Range {
  kind: Exclude<Use["kind"], "variable">;
  isDeclaration: boolean;
}

/** The names in a file, in order. The variables of code are left to the editor's colours for JavaScript. */
export function findTokens(workspace: Workspace, path: string): Token[] {
  return workspace
    .analyze(path)
    .uses.filter((use): use is Use & Pick<Token, "kind"> => use.kind !== "variable" && use.name !== "%super")
    .map(({ kind, location, declaration }) => ({
      start: location.start.offset,
      end: location.end.offset,
      kind,
      isDeclaration: location === declaration,
    }));
}
