import type { Use } from "@pegsmith/core";
import { keyOf, type Span, spanOf, touches } from "./host.ts";
import type { Workspace } from "./workspace.ts";

export interface Occurrence extends Span {
  isDeclaration: boolean;
}

/** Finds the declaration of the name at the cursor. The path in an import leads to the top of that grammar. */
export function findDefinition(workspace: Workspace, path: string, offset: number): Span | undefined {
  const analysis = workspace.analyze(path);
  const use = analysis.useAt(offset);
  if (use) return spanOf(use.declaration);
  const [, from] =
    [...analysis.file.imports].find(([declaration]) => touches(declaration.from.location, offset)) ?? [];
  return from?.kind === "grammar" ? { path: String(from.texts[0]!.source), start: 0, end: 0 } : undefined;
}

export function findReferences(workspace: Workspace, path: string, offset: number): Occurrence[] {
  const use = workspace.analyze(path).useAt(offset);
  return use ? filesThatSee(workspace, use).flatMap((each) => occurrencesIn(workspace, each, use)) : [];
}

/** The references in this file. */
export function findHighlights(workspace: Workspace, path: string, offset: number): Occurrence[] {
  const use = workspace.analyze(path).useAt(offset);
  return use ? occurrencesIn(workspace, path, use) : [];
}

/** Only rules can be imported. */
export function filesThatSee(workspace: Workspace, { kind, location, declaration }: Use): string[] {
  const home = String(declaration.source);
  return kind === "rule"
    ? [...new Set([home, String(location.source), ...workspace.importersOf(home)])]
    : [home];
}

function occurrencesIn(workspace: Workspace, path: string, { declaration }: Use): Occurrence[] {
  const key = keyOf(declaration);
  return workspace
    .analyze(path)
    .uses.filter(
      (use) => use.declaration.start.offset === declaration.start.offset && keyOf(use.declaration) === key,
    )
    .map(({ location }) => ({ ...spanOf(location), isDeclaration: keyOf(location) === key }));
}
