// Where the declaration of a grammar goes.
import { dirname, extname, join, relative, resolve, sep } from "node:path";
import type { TsConfigResult } from "get-tsconfig";
import { isSamePath, spelledLike } from "../paths.ts";
import { findTsconfig } from "../tsconfig.ts";

/** A folder for declarations. `name` starts from `root`, which is the project's folder. */
export interface DeclarationFolder {
  root: string;
  name: string;
}

export interface DeclarationPlace {
  path: string;
  /** The declaration's other possible path. If both files exist, one hides the other. */
  rival: string;
  tsconfig: string | undefined;
}

export function placeOf(grammar: string, folder: DeclarationFolder | undefined): DeclarationPlace {
  const tsconfig = findTsconfig(grammar);
  const base = folder === undefined ? grammar : mirror(grammar, folder, tsconfig);
  const names = [`${base}.d.ts`, withArbitraryExtension(base)];
  const [path, rival] = tsconfig?.config.compilerOptions?.allowArbitraryExtensions ? names.reverse() : names;
  return { path: path!, rival: rival!, tsconfig: tsconfig?.path };
}

/** Gives `x.d.pegjs.ts` for `x.pegjs`. */
export function withArbitraryExtension(grammar: string): string {
  const extension = extname(grammar);
  return `${grammar.slice(0, grammar.length - extension.length)}.d${extension}.ts`;
}

/**
 * The grammar's path inside the folder for declarations. That folder mirrors the folder of one tsconfig, so that
 * `rootDirs` can lay one over the other. The tsconfig is the grammar's own if its `rootDirs` names the folder, and
 * otherwise the one that the folder lies under. Without a tsconfig, it mirrors the root. The grammars of
 * other packages go by their path from the same place.
 */
function mirror(grammar: string, { root, name }: DeclarationFolder, own: TsConfigResult | undefined): string {
  // The declaration's imports are the way from the folder to the grammar, so the two have to be spelled alike.
  const folder = spelledLike(grammar, resolve(root, name));
  const isNamed = own?.config.compilerOptions?.rootDirs?.some((each) =>
    isSamePath(resolve(own.path, "..", each), folder),
  );
  const owner = isNamed ? own : findTsconfig(join(folder, "any"));
  const steps = relative(spelledLike(grammar, owner ? dirname(owner.path) : root), grammar).split(sep);
  return resolve(folder, ...steps.map((step) => (step === ".." ? "__" : step.replace(":", ""))));
}
