import type { Use } from "@pegsmith/core";
import { keyOf, type Span, spanOf, touches } from "./host.ts";
import type { Workspace } from "./workspace.ts";

export interface Occurrence extends Span {
  isDeclaration: boolean;
}

/**
 * Finds the declaration of the name at the cursor. The path in an import leads to the top of that grammar, and the name
 * of a rule that replaces another leads to that one.
 */
export function findDefinition(workspace: Workspace, path: string, offset: number): Span | undefined {
  const analysis = workspace.analyze(path);
  const use = analysis.useAt(offset);
  const replaces = use?.location === use?.declaration ? analysis.ruleAt(offset)?.replaces : undefined;
  if (use?.kind === "rule" && replaces?.kind === "rule") return spanOf(replaces.node.nameLocation);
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

/** A rule and those that replace it count as one thing, which is known by its first declaration. */
export const firstDeclaration = ({ original, declaration }: Use): Use["location"] => original ?? declaration;

/** Only rules can be imported, but state and namespaces are inherited too. */
export function filesThatSee(workspace: Workspace, use: Use): string[] {
  const { kind, location } = use;
  const home = String(firstDeclaration(use).source);
  return kind === "rule" || kind === "state" || kind === "namespace"
    ? [...new Set([home, String(location.source), ...workspace.importersOf(home)])]
    : [home];
}

function occurrencesIn(workspace: Workspace, path: string, wanted: Use): Occurrence[] {
  const { source, start } = firstDeclaration(wanted);
  return workspace
    .analyze(path)
    .uses.filter(
      (use) => firstDeclaration(use).start.offset === start.offset && firstDeclaration(use).source === source,
    )
    .map(({ location, declaration }) => ({
      ...spanOf(location),
      isDeclaration: keyOf(location) === keyOf(declaration),
    }));
}
