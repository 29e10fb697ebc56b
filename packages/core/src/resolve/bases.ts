// How files are related by `%extend`.
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { LIMITS } from "../limits.ts";
import type { ParserOptions } from "../options/options.ts";
import { memoizeWeakly } from "../support/collections.ts";
import { reachable } from "../support/graph.ts";
import type * as ast from "../syntax/ast.ts";
import { fromRoot, type GrammarFile } from "./files.ts";

export const extensionOf = ({ grammar }: GrammarFile): ast.Import | undefined =>
  grammar.imports.find((each) => each.extends);

/** The file, its base, the base of that, and so on. */
export function chainOf(file: GrammarFile): GrammarFile[] {
  const chain = [file];
  for (const { base } of chain) if (base) chain.push(base);
  return chain;
}

/** Whether the file may lack inherited rules only because of a fault that has been reported. */
export const hasBrokenBase = (file: GrammarFile): boolean =>
  chainOf(file).some((each) => (each !== file && !each.isIntact) || (!each.base && extensionOf(each)));

/** The grammars that a file leads to directly, each with whether it is imported. The base comes first. */
export function linksOf({ base, imports }: GrammarFile): [file: GrammarFile, isImport: boolean][] {
  const imported = [...imports].flatMap(([declaration, to]): [GrammarFile, boolean][] =>
    to.kind === "grammar" && !declaration.extends ? [[to, true]] : [],
  );
  return base ? [[base, false], ...imported] : imported;
}

/** The files that a grammar consists of, the nearest first. An extension of the grammar is never one of them. */
export const partsOf = memoizeWeakly((whole: GrammarFile): ReadonlySet<GrammarFile> =>
  reachable([whole], (file) => linksOf(file).flatMap(([to]) => (chainOf(to).includes(whole) ? [] : to))),
);

/** Gives each file its base. Files are linked last to first, so a cycle is reported where it is entered. */
export function* linkBases(files: GrammarFile[]): Iterable<Diagnostic> {
  for (const file of files.toReversed()) {
    const [first, ...others] = file.grammar.imports.filter((each) => each.extends);
    for (const { location } of others) {
      const notes = [{ message: "It extends this one already", location: first!.location }];
      yield diagnostic(
        "invalid-extension",
        location,
        { message: "A grammar can extend only one other" },
        notes,
      );
    }
    const base = first && file.imports.get(first);
    if (base?.kind !== "grammar") continue;
    const chain = chainOf(base);
    if (chain.includes(file)) {
      const cycle = [file, ...chain].map(({ texts }) => String(texts[0]!.source));
      const message = `A grammar cannot extend itself: ${cycle.join(" -> ")}`;
      yield diagnostic("invalid-extension", first!.from.location, { message });
    } else if (chain.length > LIMITS.extensionDepth) {
      yield diagnostic("too-deep", first!.from.location, {
        what: "Extensions nest",
        limit: LIMITS.extensionDepth,
      });
    } else {
      file.base = base;
    }
  }
}

/** These options say how one file is written, or what module is made of it. `returnTypes` goes with the file's rules. */
const NOT_INHERITED = new Set([
  "dialect",
  "trackLineAndColumn",
  "format",
  "exportVar",
  "language",
  "returnTypes",
]);

/** What the option comments of a file and of its bases say together. */
export function withInheritedOptions(file: GrammarFile): ParserOptions {
  let merged: ParserOptions = {};
  for (const each of chainOf(file).toReversed()) {
    const { dialect, dependencies, tokens } = each.options;
    const passedOn = Object.entries(each.options).filter(
      ([name]) => each === file || !NOT_INHERITED.has(name),
    );
    const modules = Object.entries(dependencies ?? {}).map(
      ([name, path]) => [name, fromRoot(path, each, file)] as const,
    );
    merged = {
      ...merged,
      ...(dialect === "0.7" && { allowedStartRules: ["*"] }),
      ...Object.fromEntries(passedOn),
      ...(dependencies && { dependencies: { ...merged.dependencies, ...Object.fromEntries(modules) } }),
      ...(tokens && { tokens: { ...merged.tokens, ...tokens } }),
    };
  }
  return merged;
}
