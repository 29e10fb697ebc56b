// Node's module hooks for `pegsmith/register`. In older versions they run on a thread of their own.
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { isCalled, resolveScopes } from "@pegsmith/core";
import { withInlineMap } from "@pegsmith/project";
import { resolveParserImport } from "@pegsmith/runner/node";
import { parse } from "acorn";
import { reportThrough, resolveAndWatch } from "../hosts/node-watch.ts";
import { DECLARE_QUIETLY } from "../hosts/run-time.ts";
import { setUp } from "../options.ts";
import { open } from "../modules.ts";

const setup = setUp();

/** Another hook may serve the file itself. */
const ASKS_FOR_FILE = /[?&](raw|url)(&|$)/;

/**
 * A `require` in a `try`, or of a computed name, stays in the parser. Declarations are hoisted, so this text can stand
 * last.
 */
const REQUIRE = `
import { createRequire as peg$createRequire } from "node:module";
function require(specifier) { return peg$createRequire(import.meta.url)(specifier); }
`;

function grammarAt(url: string | undefined): string | undefined {
  if (!url?.startsWith("file:") || ASKS_FOR_FILE.test(url)) return undefined;
  const path = fileURLToPath(url);
  return setup.isGrammar(path) ? path : undefined;
}

function lacksRequire(code: string): boolean {
  // A parse is slow, and most parsers do not hold the word `require` at all.
  if (!/\brequire\b/.test(code)) return false;
  const scopes = resolveScopes(parse(code, { ecmaVersion: "latest", sourceType: "module" }));
  return scopes.free.get("require")?.some(({ identifier }) => isCalled(identifier, scopes)) ?? false;
}

export const initialize: InitializeHook = reportThrough;

export const resolve: ResolveHook = (specifier, context, nextResolve) =>
  grammarAt(context.parentURL)
    ? resolveParserImport(specifier, context, nextResolve)
    : nextResolve(specifier, context);

export const load: LoadHook = (url, context, nextLoad) => {
  const path = grammarAt(url);
  if (path === undefined || context.importAttributes?.type) return nextLoad(url, context);
  // The parser emits the warnings, so that they reach the listeners on the main thread.
  const warnings: string[] = [];
  const { code, map } = open(setup).load(path, {
    resolve: resolveAndWatch,
    isUnbundled: true,
    warn: (text) =>
      warnings.push(`globalThis.process.emitWarning(${JSON.stringify(text)}, "PegsmithWarning");\n`),
    types: DECLARE_QUIETLY,
  });
  const source = withInlineMap([code, lacksRequire(code) ? REQUIRE : "", ...warnings].join(""), map);
  return { format: "module", source, shortCircuit: true };
};
