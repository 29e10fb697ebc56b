// Node's module hooks for `pegsmith/register`. In older versions they run on a thread of their own.
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { isCalled, resolveScopes } from "@pegsmith/core";
import { failureOf, resolveParserImport, warningsOf, withInlineMap } from "@pegsmith/project";
import { draft } from "@pegsmith/project/infer";
import { parse } from "acorn";
import { reportThrough, resolveAndWatch } from "../hosts/node-watch.ts";
import { setUp } from "../options.ts";
import { open } from "../workspace.ts";

const setup = setUp();
const { project, declarations } = open(setup);

/** Another hook may serve the file itself. */
const ASKS_FOR_FILE = /[?&](raw|url)(&|$)/;

/** A `require` in a `try`, or of a computed name, stays in the parser. Being a declaration, this can come last. */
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
  // A parse is slow, and most parsers never say the word.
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
  const compilation = project.compileSync(path, resolveAndWatch);
  if (!compilation.output) throw failureOf(compilation);
  const { code, map } = compilation.output;
  // A program that runs where it cannot write has no use for a warning about that.
  declarations.updateNow(compilation, draft, () => undefined);

  // Emitted by the parser, so that they reach the listeners on the main thread.
  const warnings = warningsOf(compilation).map(
    ({ text }) => `globalThis.process.emitWarning(${JSON.stringify(text)}, "PegsmithWarning");\n`,
  );
  const source = withInlineMap([code, lacksRequire(code) ? REQUIRE : "", ...warnings].join(""), map);
  return { format: "module", source, shortCircuit: true };
};
