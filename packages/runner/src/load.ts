import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import type { Parser } from "@pegsmith/core";
import { load, MEMORY_SCHEME, resolve } from "./memory-hooks.ts";
import { installHooks } from "./node-hooks.ts";

let moduleCount = 0;

/** Runs the module `code` as if it had been written to `path`, so that its imports resolve from there. */
export async function loadParser(code: string, path: string, format: "es" | "commonjs"): Promise<Parser> {
  if (format === "commonjs") {
    const module = { exports: {} };
    const scope = {
      module,
      exports: module.exports,
      require: createRequire(path),
      __filename: path,
      __dirname: dirname(path),
    };
    compileFunction(code, Object.keys(scope), { filename: path })(...Object.values(scope));
    return module.exports as Parser;
  }
  if (moduleCount === 0) installHooks({ resolve, load }, new URL("memory-hooks.js", import.meta.url));
  // Node keeps every module that it has loaded, so each needs a URL of its own.
  const url = `${pathToFileURL(path).href}?run=${++moduleCount}`;
  return import(MEMORY_SCHEME + JSON.stringify({ url, source: code }));
}
