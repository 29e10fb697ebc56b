// Finds what JavaScript and TypeScript files load. This goes by their text alone, and so errs towards too much.
import { readFileSync, statSync } from "node:fs";
import { reachable, tryOrUndefined } from "@pegsmith/core";
import { globSync } from "tinyglobby";
import { isInstalled } from "./report.ts";
import { pathOf, realPath, resolveRequired } from "./resolve.ts";
import { aliasesOf } from "./tsconfig.ts";

export interface Import {
  specifier: string;
  importer: string;
}

const SPECIFIER = /\b(?:from|import|require(?:\.resolve)?)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g;

/** Bundlers and TypeScript try more endings than Node does. */
const ENDINGS = ["", ".js", ".mjs", ".cjs", ".jsx", ".ts", ".mts", ".cts", ".tsx", ".d.ts", ".json"];

const specifiersIn = (text: string): string[] =>
  [...text.matchAll(SPECIFIER)].map(([, specifier]) => specifier!);

/** Node runs a module whatever bytes it has, so bad bytes are not refused here. */
const textOf = (path: string): string =>
  tryOrUndefined(() => statSync(path).isFile() && readFileSync(path, "utf8")) || "";

export const isDeclaration = (path: string): boolean => /\.d\.([cm]?ts|\w+\.ts)$/.test(path);

/** Installed packages and hidden folders are left out. */
export function typeScriptFilesIn(folder: string): string[] {
  return globSync("**/*.{ts,tsx,mts,cts}", { cwd: folder, absolute: true, ignore: ["**/node_modules/**"] });
}

/** The imports in `files` of a file with one of the `extensions`. */
export function importsIn(files: string[], extensions: readonly string[]): Import[] {
  return files.flatMap((importer) =>
    specifiersIn(textOf(importer))
      .filter((specifier) => extensions.some((extension) => specifier.endsWith(extension)))
      .map((specifier) => ({ specifier, importer })),
  );
}

/** The real paths of the files that `text` would load if it stood at `path`, directly or through the project's modules. */
export function modulesLoadedBy(path: string, text = textOf(path)): Set<string> {
  const direct = (importer: string, code: string): string[] =>
    specifiersIn(code).flatMap((specifier) => filesMeantBy(specifier, importer));
  return reachable(direct(path, text), (module) =>
    isInstalled(module) ? [] : direct(module, textOf(module)),
  );
}

/** Every file that some host would take the specifier for. TypeScript reads `./x.js` as `./x.ts`, for one. */
function filesMeantBy(specifier: string, importer: string): string[] {
  const bare = specifier.replace(/\?.*/, "");
  const path = pathOf(bare, importer);
  const stems = (path === undefined ? aliasesOf(bare, importer) : [path]).flatMap((each) => [
    each,
    each.replace(/\.([cm]?)js$/, ".$1ts"),
    `${each}/index`,
  ]);
  const candidates = stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending));
  return [resolveRequired(bare, importer) ?? [], candidates].flat().flatMap((each) => realPath(each) ?? []);
}
