import { dirname } from "node:path";
import type { Diagnostic, LocationRange, SourceText } from "@pegsmith/core";
import { type Compilation, diagnosticsOf, displayPath, render, withInlineMap } from "@pegsmith/project";
import type { Location, OnLoadResult, PartialMessage, PluginBuild } from "esbuild";
import type { UnpluginOptions } from "unplugin";
import { withoutJsonAttributes } from "../import-attributes.ts";
import type { Setup } from "../options.ts";
import { checkVersion, hasImportAttributes } from "../versions.ts";
import { declareImported, open } from "../modules.ts";
import { listInMetafile } from "./esbuild-metafile.ts";

/** How often one load catches up with a grammar that keeps changing. */
const MAX_TRIES = 3;

export function esbuildPlugin(setup: Setup): UnpluginOptions {
  // unplugin's shared `load` drops the errors and the watched files of a module that fails, and sees no import attributes.
  return { name: "pegsmith", esbuild: { setup: (build) => setUpEsbuild(build, setup) } };
}

function setUpEsbuild(build: PluginBuild, setup: Setup): void {
  checkVersion("esbuild", build.esbuild?.version);
  const { define, absWorkingDir = ".", write } = build.initialOptions;
  build.onStart(() => void (setup.root = absWorkingDir));
  loadGrammars(build, setup, listInMetafile(build));
  if (define?.TSUP_FORMAT) build.onEnd(() => checkOrderInTsup(setup));
  else if (write !== false) build.onEnd(() => open(setup).declarations.publish(console.warn));
}

/**
 * tsup has begun on the library's declarations before any plugin runs. tsup does not tell a plugin whether it makes
 * any, so being late cannot be an error. The warnings go to the console, since tsup's `silent` hides those of a build.
 */
async function checkOrderInTsup(setup: Setup): Promise<void> {
  await declareImported(setup, console.warn);
  const { declarations } = open(setup);
  const unreadable = declarations.paths.find((path) => !path.endsWith(".d.ts"));
  if (unreadable)
    console.warn(
      `tsup cannot bundle ${displayPath(unreadable)}. To publish its types, turn off allowArbitraryExtensions and run \`pegsmith types\`.`,
    );
  const written = declarations.takeWritten().map(displayPath);
  if (written.length === 0) return;
  console.warn(
    `tsup reads types before any plugin runs, and Pegsmith has only now written ${written.join(", ")}. ` +
      "Declarations from this build may be missing or out of date. Run `pegsmith types` before tsup, and build again.",
  );
}

export function loadGrammars(
  build: PluginBuild,
  setup: Setup,
  onCompiled?: (compilation: Compilation) => void,
): void {
  const { candidates, isGrammar } = setup;
  const modules = open(setup);
  const adapt = hasImportAttributes("esbuild", build.esbuild?.version) ? String : withoutJsonAttributes;
  async function resolve(specifier: string, importer: string): Promise<string | undefined> {
    const resolveDir = dirname(importer);
    const resolved = await build.resolve(specifier, { importer, resolveDir, kind: "import-statement" });
    return resolved.namespace === "file" && !resolved.external ? resolved.path : undefined;
  }
  build.onDispose?.(() => void modules.declarations.close());
  build.onLoad({ filter: candidates, namespace: "file" }, async ({ path, suffix, with: attributes }) => {
    if (suffix.startsWith("?") || attributes?.type || !isGrammar(path)) return undefined;
    // esbuild takes the state of watched files only after this hook, so it would never see a save made during it.
    let loaded = await load(path);
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      // An editor may remove the file for a moment while it saves.
      const again = await compileAgain(path).catch(() => loaded.compilation);
      if (again === loaded.compilation) break;
      loaded = await load(path).catch(() => loaded);
    }
    onCompiled?.(loaded.compilation);
    return loaded.result;
  });

  async function compileAgain(path: string): Promise<Compilation> {
    return modules.project.compile(path, await modules.project.resolveAhead(path, resolve));
  }

  async function load(path: string): Promise<{ result: OnLoadResult; compilation: Compilation }> {
    const warnings: PartialMessage[] = [];
    const result: OnLoadResult = { loader: "js", warnings };
    let warnOfTypes = (text: string): unknown => warnings.push({ text });
    const module = modules.load(path, {
      resolve: await modules.project.resolveAhead(path, resolve),
      watch: ({ present, missing }) => (result.watchFiles = [...present, ...missing]),
      warn: (_text, item, { sources }) => warnings.push(toMessage(item, sources)),
      fail: (compilation) => ({ compilation }),
      // esbuild does not tell a plugin whether it is watching.
      types: { warn: (text) => warnOfTypes(text), isWatching: true },
    });
    const { compilation } = module;
    result.errors = diagnosticsOf(compilation, "error").map((item) => toMessage(item, compilation.sources));
    if ("code" in module) {
      result.contents = withInlineMap(adapt(module.code), module.map);
      // esbuild has no hot updates that waiting would delay. A later warning has no build to go to.
      await module.declared;
      warnOfTypes = console.warn;
    }
    return { result, compilation };
  }
}

/**
 * The text has the whole diagnostic, with its place. The error that `build` throws holds only the text, and esbuild's
 * own columns count bytes from 0.
 */
function toMessage(item: Diagnostic, sources: SourceText[]): PartialMessage {
  return { id: item.code, text: render([item], sources), location: toLocation(item.location, sources) };
}

function toLocation({ source, start, end }: LocationRange, sources: SourceText[]): Partial<Location> {
  const text = sources.find((each) => each.source === source)?.text ?? "";
  const lineText = /.*/.exec(text.slice(start.offset - start.column + 1))![0];
  const bytesTo = (column: number): number => Buffer.byteLength(lineText.slice(0, column - 1));
  const column = bytesTo(start.column);
  const length = bytesTo(end.line === start.line ? end.column : Infinity) - column;
  return { file: displayPath(source), line: start.line, column, length, lineText };
}
