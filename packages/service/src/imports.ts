// The rules of other files that a grammar could import.
import { type Edit, optionTextIn, rebase, silencerIn } from "@pegsmith/core";
import { basename } from "pathe";
import type { Analysis } from "./analysis.ts";
import type { Workspace } from "./workspace.ts";

export interface Importable {
  name: string;
  specifier: string;
  edit: Edit;
}

export const lineBreakOf = (text: string): string => /\r\n|\n/.exec(text)?.[0] ?? "\n";

/** Leaves out a rule whose name is taken. */
export function findImportable(workspace: Workspace, analysis: Analysis): Importable[] {
  const { path, file, grammar, snapshot } = analysis;
  const taken = new Set(grammar.resolved.names.visibleNames(file));
  // An imported grammar may be an installed one, which is not among the project's.
  const imported = new Map(
    snapshot.links.flatMap((link) =>
      link.importer === path && link.file ? [[link.file.source, link.specifier]] : [],
    ),
  );
  return [...new Set([...imported.keys(), ...workspace.host.paths()])].flatMap((other) => {
    if (other === path) return [];
    const specifier = imported.get(other) ?? rebase(`./${basename(other)}`, other, path);
    if (workspace.host.resolve(specifier, path) !== other) return [];
    const add = importer(analysis, specifier);
    return workspace
      .rulesOf(other)
      .flatMap(({ name }) => (taken.has(name) ? [] : { name, specifier, edit: add(name) }));
  });
}

/**
 * Gives a function that makes the edit to import a rule. The edit adds to the braces of an import of that file, if
 * there is one.
 */
function importer({ file, text }: Analysis, specifier: string): (name: string) => Edit {
  const { imports, rules, initializer, topLevelInitializer, states, comments = [] } = file.grammar;
  const insert = (offset: number, added: string): Edit => ({ start: offset, end: offset, text: added });
  const named = imports
    .filter(({ from }) => from.module === specifier)
    .flatMap(({ what }) => what)
    .findLast(({ type }) => type === "import_binding" || type === "import_binding_rename");
  if (named) return (name) => insert(named.location.end.offset, `, ${name}`);

  const lineBreak = lineBreakOf(text);
  const line = (name: string): string => `import { ${name} } from ${JSON.stringify(specifier)}`;
  const last = imports.at(-1)?.location;
  if (last) return (name) => insert(last.end.offset, lineBreak + line(name));

  // The first import goes below the comments at the head of the file, but above those that belong to the first
  // statement.
  let start = Math.min(
    text.length,
    ...[topLevelInitializer, initializer, states, rules[0]]
      .flat()
      .map((node) => node?.location.start.offset ?? Infinity),
  );
  for (const comment of comments.toReversed()) {
    const { location } = comment;
    if (location.start.offset > start) continue;
    const isApart = /\n\s*\n/.test(text.slice(location.end.offset, start));
    const isForFile = optionTextIn(comment) !== undefined || silencerIn(comment)?.isForFile;
    if (isApart || isForFile || /@format|@prettier/.test(comment.text)) break;
    start = location.start.offset;
  }
  return (name) => insert(start, line(name) + lineBreak + lineBreak);
}
