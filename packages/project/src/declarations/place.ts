// Where the declaration of a grammar goes.
import { dirname, extname, relative, resolve, sep } from "node:path";
import { findTsconfig } from "./tsconfig.ts";

export interface Place {
  path: string;
  /** The same under its other possible name. If both exist, one hides the other. */
  rival: string;
  tsconfig: string | undefined;
}

/** A `folder` mirrors that of the tsconfig, so that `rootDirs` can lay one over the other. */
export function placeOf(grammar: string, folder: string | undefined): Place {
  const tsconfig = findTsconfig(grammar);
  const steps = relative(tsconfig ? dirname(tsconfig.path) : ".", grammar).split(sep);
  const base =
    folder === undefined
      ? grammar
      : resolve(folder, ...steps.map((step) => (step === ".." ? "__" : step.replace(":", ""))));
  const extension = extname(base);
  const names = [`${base}.d.ts`, `${base.slice(0, base.length - extension.length)}.d${extension}.ts`];
  const [path, rival] = tsconfig?.config.compilerOptions?.allowArbitraryExtensions ? names.reverse() : names;
  return { path: path!, rival: rival!, tsconfig: tsconfig?.path };
}
