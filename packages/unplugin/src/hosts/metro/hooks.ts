// Metro takes a module to depend on its own file alone, in its caches and as it watches, and has no option that says
// otherwise. A parser made in a transformer would go stale when an imported grammar changes. So two of Metro's own
// methods are wrapped: one is given the parser as the file's content, and the other learns which grammars a change affects.
import { createRequire } from "node:module";
import { type Compilation, diagnosticsOf, failureOf, withSlashes } from "@pegsmith/project";
import { open } from "../../modules.ts";
import type { Setup } from "../../options.ts";
import { checkVersion } from "../../versions.ts";
import { mapToGrammar, type TransformResult } from "./source-map.ts";

interface Transformer {
  _config: { projectRoot: string; resolver: { pegsmith?: Setup } };
  transformFile: (
    this: Transformer,
    path: string,
    options: { type: string; dev: boolean },
    content?: Buffer,
  ) => Promise<TransformResult>;
}

interface DeltaCalculator {
  _getChangedDependencies: (modified: Set<string>, deleted: Set<string>, added: Set<string>) => unknown;
}

const require = createRequire(import.meta.url);

export function hookInto(setup: Setup): void {
  for (const each of prototypesOf<Transformer>("Transformer", "transformFile")) compileGrammars(each, setup);
  for (const each of prototypesOf<DeltaCalculator>("DeltaCalculator", "_getChangedDependencies"))
    followImports(each, setup);
}

/** A project may hold several copies of Metro, and need not depend on any. The one that runs is among those loaded. */
function prototypesOf<Class>(name: string, method: keyof Class & string): Class[] {
  const prototypes = Object.keys(require.cache)
    .filter((path) => withSlashes(path).endsWith(`/metro/src/DeltaBundler/${name}.js`))
    .map((path) => {
      checkVersion("Metro", createRequire(path)("../../package.json").version);
      const exported = require(path);
      return (exported.default ?? exported).prototype as Class;
    })
    .filter((prototype) => typeof prototype[method] === "function");
  if (prototypes.length > 0) return prototypes;
  throw new Error(`Pegsmith does not support this version of Metro, which has no ${name}.${method}`);
}

/** Metro keys its caches by the content, and hands that to the project's transformer like any JavaScript. */
function compileGrammars(prototype: Transformer, setup: Setup): void {
  const { transformFile } = prototype;
  prototype.transformFile = async function (path, options, content) {
    const isOurs = this._config.resolver.pegsmith === setup && setup.isGrammar(path);
    if (!isOurs || content || options.type === "asset")
      return transformFile.call(this, path, options, content);
    setup.root = this._config.projectRoot;
    const module = open(setup).load(path, {
      warn: (text) => console.warn(text),
      fail: throwTransformError,
      types: { warn: console.warn, isWatching: options.dev },
    });
    const result = await transformFile.call(this, path, options, Buffer.from(module.code));
    // A build may end its process at once, and a hot update should not wait for types.
    if (!options.dev) await module.declared;
    return mapToGrammar(result, module);
  };
}

/** The dev server shows any other kind of error as a fault of its own. */
function throwTransformError(compilation: Compilation): never {
  const { source, start } = diagnosticsOf(compilation, "error")[0]!.location;
  const place = { filename: source, lineNumber: start.line, column: start.column - 1 };
  throw Object.assign(failureOf(compilation), { type: "TransformError", ...place });
}

function followImports(prototype: DeltaCalculator, setup: Setup): void {
  const { _getChangedDependencies: getChangedDependencies } = prototype;
  prototype._getChangedDependencies = function (modified, deleted, added) {
    const { project } = open(setup);
    const affected = [...modified, ...deleted, ...added].flatMap((path) => project.dependentsOf(path));
    const present = affected.filter((path) => !deleted.has(path));
    return getChangedDependencies.call(this, new Set([...modified, ...present]), deleted, added);
  };
}
