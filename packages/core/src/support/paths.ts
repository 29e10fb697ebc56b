import { dirname, isAbsolute, relative, resolve } from "pathe";

/**
 * Rewrites a specifier that `importer` uses so that it leads to the same file from `other`. Both are paths of files,
 * with either kind of separator. A package name stays as it is.
 */
export function rebase(specifier: string, importer: string, other: string): string {
  if (!/^\.\.?(\/|$)/.test(specifier)) return specifier;
  // Relative paths get a made-up root, deep enough for every `..`, so that the working directory plays no part.
  const root = "/_".repeat([importer, specifier, other].join().split("..").length);
  const path = relative(resolve(root, dirname(other)), resolve(root, dirname(importer), specifier));
  if (path === "") return ".";
  return isAbsolute(path) || /^\.\.(\/|$)/.test(path) ? path : `./${path}`;
}
