import { type GrammarFile, partsOf, type Script } from "@pegsmith/core";
import type { Analysis } from "../analysis.ts";
import { touches } from "../host.ts";
import { describeRule } from "../hover.ts";
import { findImportable } from "../imports.ts";
import { BUILT_IN, IN_HEADER, PROVIDED, type Word } from "../vocabulary.ts";
import type { Workspace } from "../workspace.ts";
import { completeComment } from "./comments.ts";
import { contextAt } from "./context.ts";
import type { Completion, Completions } from "./item.ts";

/** How many characters before the cursor are looked at, which is more than any name has. */
const LOOK_BACK = 200;

/** `afterSign` is set if nobody asked, and only a sign such as `.` was typed, which mostly begins no name. */
export function complete(workspace: Workspace, path: string, offset: number, afterSign = false): Completions {
  const analysis = workspace.analyze(path);
  const before = analysis.text.slice(Math.max(0, offset - LOOK_BACK), offset);
  const imported = inImport(analysis, offset);
  const context = imported ? undefined : contextAt(analysis, offset);
  if (context?.kind === "comment") {
    const found = completeComment(analysis, context.start, offset);
    return afterSign && found.start === offset ? { ...found, items: [] } : found;
  }

  if (context?.kind === "code") {
    const [, dot, word] = /((?<!\.)\.\s*)?([\p{ID_Continue}$]*)$/u.exec(before)!;
    return {
      start: offset - word!.length,
      items: dot || afterSign ? [] : inCode(analysis, context.start, offset),
    };
  }
  const [, library, word = ""] =
    /(?:([\p{ID_Continue}$]+)\.)?(%?[\p{ID_Start}_][\p{ID_Continue}$]*|%)?$/u.exec(before)!;
  const start = offset - word.length;
  if (imported || context?.kind === "text") return { start, items: imported ?? [] };
  const from =
    library === undefined
      ? undefined
      : analysis.grammar.resolved.names.namespaces(analysis.file).get(library)?.from;
  if (from) return { start, items: from.kind === "grammar" ? rulesIn(analysis, from) : [] };
  return { start, items: afterSign && !word ? [] : inExpression(workspace, analysis, offset) };
}

/** Between the braces of an import, offers the rules of the imported grammar. */
function inImport(analysis: Analysis, offset: number): Completion[] | undefined {
  const [declaration, from] =
    [...analysis.file.imports].find(([{ location }]) => touches(location, offset)) ?? [];
  if (!declaration) return undefined;
  const isInBraces = /\{[^}]*$/.test(analysis.text.slice(declaration.location.start.offset, offset));
  const isNew = ({ label }: Completion): boolean =>
    !declaration.what.some(({ binding, location }) => binding === label && !touches(location, offset));
  return isInBraces && from?.kind === "grammar" ? rulesIn(analysis, from).filter(isNew) : [];
}

function rulesIn({ grammar: { resolved } }: Analysis, file: GrammarFile): Completion[] {
  return [...resolved.names.visibleNames(file)].map((label) => {
    const target = resolved.names.lookUp(file, label);
    return { label, kind: "rule", ...(target?.kind === "rule" && { detail: describeRule(target.node) }) };
  });
}

const fromWords = (words: Map<string, Word>, kind: Completion["kind"]): Completion[] =>
  [...words].map(([label, { signature, documentation }]) => ({
    label,
    kind,
    detail: signature,
    documentation,
  }));

/** Of two items with one name, the first hides the other. */
function distinct(items: Completion[]): Completion[] {
  const seen = new Set<string>();
  return items.filter(({ label }) => !seen.has(label) && seen.add(label));
}

function inExpression(workspace: Workspace, analysis: Analysis, offset: number): Completion[] {
  const { file, grammar } = analysis;
  const parameters = analysis.ruleAt(offset)?.definition.node.parameters ?? [];
  return [
    ...distinct([
      ...parameters.map(({ name }): Completion => ({ label: name, kind: "parameter" })),
      ...rulesIn(analysis, file),
      ...[...grammar.resolved.names.namespaces(file).keys()].map((label): Completion => ({
        label,
        kind: "namespace",
      })),
      ...fromWords(analysis.ruleAt(offset) ? BUILT_IN : IN_HEADER, "keyword").filter(
        ({ label }) => file.base || (label !== "%super" && label !== "%after"),
      ),
    ]),
    ...findImportable(workspace, analysis).map(({ name, specifier, edit }): Completion => ({
      label: name,
      kind: "rule",
      detail: `from "${specifier}"`,
      edit,
    })),
  ];
}

function inCode(analysis: Analysis, blockStart: number, offset: number): Completion[] {
  const { text, file, grammar } = analysis;
  const rule = analysis.ruleAt(offset);
  const isAtCursor = (script: Script): boolean => script.file === file && touches(script.location, offset);
  const own = [...grammar.resolved.scripts.values()].find(isAtCursor);
  const inParse = own ? own.role !== "top-level" : rule !== undefined || !text.startsWith("{{", blockStart);
  // A block that is not closed yet is not in the tree.
  const labels =
    [...(rule?.code.values() ?? [])].find(({ script }) => script === own)?.visible ??
    rule?.labels.filter(({ node }) => node.location.end.offset <= offset);
  const isInherited = ({ declaresState, file: home }: Script): boolean =>
    declaresState && file.base !== undefined && partsOf(file.base).has(home);
  const outer = grammar.resolved.initializers
    .filter((each) => (each.file === file || isInherited(each)) && (inParse || each.role === "top-level"))
    .sort((a, b) => Number(b.file === file) - Number(a.file === file));
  const variables = [own ?? [], outer].flat().flatMap(({ scopes, declaresState }) =>
    [...scopes.declared.keys()].map((label): Completion => ({
      label,
      kind: declaresState ? "state" : "variable",
    })),
  );
  return distinct([
    ...(labels ?? []).map(({ name }): Completion => ({ label: name, kind: "label" })),
    ...variables.filter(({ label }) => !label.startsWith("peg$")),
    ...(inParse ? fromWords(PROVIDED, "helper") : []),
  ]);
}
