// Finds files as Node does, or else by the tsconfig's `paths`, for hosts that have no resolver of their own.
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, resolve } from "node:path";
import { tryOrUndefined } from "@pegsmith/core";
import { aliasesOf } from "./tsconfig.ts";

/** Gives the absolute path of an imported grammar, if there is one. */
export type Resolve<Result = string | undefined> = (specifier: string, importer: string) => Result;

/** A grammar that was written on Windows may have backslashes in its paths. */
export function withSlashes(path: string): string {
  return path.replaceAll("\\", "/");
}

/** Where a specifier leads if it is a path, whether or not a file is there. */
export function pathOf(specifier: string, importer: string): string | undefined {
  const isPath = /^\.\.?\//.test(specifier) || isAbsolute(specifier);
  return isPath ? resolve(dirname(importer), specifier) : undefined;
}

export const resolveGrammar: Resolve = (specifier, importer) => {
  // `require.resolve` remembers its answers, which would go stale in watch mode.
  const path = pathOf(specifier, importer);
  if (path !== undefined) return realPath(path);
  return resolveRequired(specifier, importer) ?? aliasesOf(specifier, importer).map(realPath).find(Boolean);
};

/** The file that `require(specifier)` would load. */
export const resolveRequired: Resolve = (specifier, importer) =>
  tryOrUndefined(() => createRequire(importer).resolve(specifier));

export const realPath = (path: string): string | undefined => tryOrUndefined(() => realpathSync(path));
