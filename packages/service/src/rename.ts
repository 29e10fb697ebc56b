// A rename is tried out before it is handed over: every name has to mean afterwards what it meant before.
import { addTo, applyEdits, type Diagnostic, type Edit, getOrCreate, type Use } from "@pegsmith/core";
import { basename } from "pathe";
import type { Analysis } from "./analysis.ts";
import { keyOf, type Range, type Span, spanOf } from "./host.ts";
import { filesThatSee, firstDeclaration } from "./navigation.ts";
import { Workspace } from "./workspace.ts";

/** A request that cannot be met. The message is for the user. */
export class Refusal extends Error {}

const NAME = /^[\p{ID_Start}_][$\p{ID_Continue}]*$/u;

/** Where the name was given. Renaming what is imported `as` something leaves the rule alone, and the other way round. */
const originOf = (use: Use): Use["location"] => use.alias ?? firstDeclaration(use);

/** The name that would be renamed. Throws a `Refusal`. */
export function prepareRename(workspace: Workspace, path: string, offset: number): Span {
  return spanOf(renamable(workspace, path, offset).location);
}

/** The edits for each file. Throws a `Refusal`. */
export function rename(
  workspace: Workspace,
  path: string,
  offset: number,
  name: string,
): Map<string, Edit[]> {
  const target = renamable(workspace, path, offset);
  if (!NAME.test(name)) throw new Refusal(`"${name}" is not a valid name for a ${target.kind}`);
  const edits = new Map<string, Edit[]>();
  if (name === target.name) return edits;

  const before = filesThatSee(workspace, target).map((each) => workspace.analyze(each));
  const origin = keyOf(originOf(target));
  for (const analysis of before) {
    assertNoneIsHidden(analysis, target);
    const uses = analysis.uses.filter((use) => use.name !== "%super" && keyOf(originOf(use)) === origin);
    for (const { location, prefix = "" } of uses) {
      const edit = { start: location.start.offset, end: location.end.offset, text: prefix + name };
      addTo(edits, analysis.path, edit);
    }
  }

  const texts = new Map(
    before.map((each) => [each.path, applyEdits(each.text, edits.get(each.path) ?? []).toString()]),
  );
  const { host } = workspace;
  const trial = new Workspace({
    paths: () => [],
    read: (each) => texts.get(each) ?? host.read(each),
    resolve: (specifier, importer) => host.resolve(specifier, importer),
    defaults: host.defaults,
  });
  for (const analysis of before) assertSameMeaning(analysis, trial.analyze(analysis.path), name);
  return edits;
}

function renamable(workspace: Workspace, path: string, offset: number): Use {
  const use = workspace.analyze(path).useAt(offset);
  if (!use || use.kind === "variable")
    throw new Refusal("Only the names of the grammar can be renamed, not those of its code");
  if (use.name === "%super") throw new Refusal("%super has no name of its own; rename the rule instead");
  const { source } = originOf(use);
  if (source !== path && /[\\/]node_modules[\\/]/.test(String(source)))
    throw new Refusal(`"${use.name}" belongs to an installed package`);
  return use;
}

/** Text that does not parse may hold a use that nobody can see. */
function assertNoneIsHidden(analysis: Analysis, { kind, name, declaration }: Use): void {
  const { path, text, grammar, uses } = analysis;
  const known = new Set(uses.map(({ location }) => location.start.offset));
  const home =
    kind === "label" || kind === "parameter" ? analysis.ruleAt(declaration.start.offset) : undefined;
  for (const { code, location } of grammar.diagnostics) {
    const isCode = code === "invalid-code" || code === "await-in-code";
    const isHiding = code === "syntax-error" || (isCode && !/^(rule|parameter|namespace)$/.test(kind));
    const rule = isHiding && location.source === path ? analysis.ruleAt(location.start.offset) : false;
    if (rule === false || (home && rule !== home)) continue;
    const { start, end } = statementAround(analysis, location.start.offset);
    for (const { 0: word, index } of text.slice(start, end).matchAll(/[\p{ID_Continue}$]+/gu)) {
      if (word !== name || known.has(start + index)) continue;
      throw new Refusal(
        `Mend the syntax error at ${basename(path)}:${location.start.line} first, as it may hide a use of "${name}"`,
      );
    }
  }
}

/** The range from the rule that the offset is in, or from the top, up to the next rule. */
function statementAround({ file, text }: Analysis, offset: number): Range {
  const starts = file.grammar.rules.map(({ location }) => location.start.offset);
  return {
    start: starts.findLast((each) => each <= offset) ?? 0,
    end: starts.find((each) => each > offset) ?? text.length,
  };
}

function assertSameMeaning(before: Analysis, after: Analysis, name: string): void {
  const errorsOf = ({ grammar }: Analysis): Diagnostic[] =>
    grammar.diagnostics.filter(({ severity }) => severity === "error");
  const had = errorsOf(before).map(({ code }) => code);
  for (const { code, message } of errorsOf(after)) {
    if (!had.includes(code))
      throw new Refusal(`That would be an error in ${basename(after.path)}: ${message}`);
    had.splice(had.indexOf(code), 1);
  }
  if (bindingsOf(before) !== bindingsOf(after))
    throw new Refusal(`"${name}" already means something else in ${basename(after.path)}`);
}

/** Which uses mean the same thing and which mean a replacement, whatever their names and offsets are. */
function bindingsOf({ uses }: Analysis): string {
  const numbers = new Map<string, number>();
  const numberOf = (place?: Use["location"]): number | undefined =>
    place && getOrCreate(numbers, keyOf(place), () => numbers.size);
  return uses.flatMap(({ declaration, original }) => [numberOf(declaration), numberOf(original)]).join();
}
