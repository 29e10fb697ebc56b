// Finds the grammars that TypeScript files import, for those who need their declarations before a host has loaded them.
import { globSync } from "tinyglobby";
import { readIfPresent } from "../read.ts";

export interface Import {
  specifier: string;
  importer: string;
}

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+\.\w+)["']/g;

export const isDeclaration = (path: string): boolean => /\.d\.([cm]?ts|\w+\.ts)$/.test(path);

/** Installed packages and hidden folders are left out. */
export function typeScriptFilesIn(folder: string): string[] {
  return globSync("**/*.{ts,tsx,mts,cts}", { cwd: folder, absolute: true, ignore: ["**/node_modules/**"] });
}

/** It goes by the text alone, and so errs towards too many. */
export function importsIn(files: string[], extensions: readonly string[]): Import[] {
  return files.flatMap((importer) =>
    [...(readIfPresent(importer)?.text ?? "").matchAll(SPECIFIER)]
      .map(([, specifier]) => ({ specifier: specifier!, importer }))
      .filter(({ specifier }) => extensions.some((extension) => specifier.endsWith(extension))),
  );
}
