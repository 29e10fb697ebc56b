// Hot updates. The module graph has no edge to a file that was missing, or that a grammar imported while it was broken.
import { displayPath, withoutStack, withSlashes } from "@pegsmith/project";
import type { HotUpdateOptions, ViteDevServer } from "vite";
import type { Setup } from "../../options.ts";
import { open } from "../../modules.ts";
import { resolverOf } from "../rollup/context.ts";

interface Module {
  file: string | null;
  importers: Set<unknown>;
  isSelfAccepting?: boolean;
}

/** One of the server's environments, or in Vite 5 the server itself. */
interface Environment<Node> {
  name?: string;
  moduleGraph: {
    getModulesByFile(file: string): Set<Node> | undefined;
    invalidateModule(module: Node): void;
  };
  pluginContainer: { resolveId(specifier: string, importer?: string): Promise<{ id: string } | null> };
}

type Update<Node> = Pick<HotUpdateOptions, "type" | "file"> & { modules: Node[]; read?(): unknown };

/** The modules that a change of `file` updates. Undefined if the file has nothing to do with grammars. */
export async function modulesToUpdate<Node extends Module>(
  setup: Setup,
  server: ViteDevServer,
  environment: Environment<Node>,
  { type, file, modules, read }: Update<Node>,
): Promise<Node[] | undefined> {
  const grammars = open(setup).project.dependentsOf(file);
  if (grammars.length === 0) return undefined;
  // An editor may have emptied the file and not yet filled it. `read` waits for that.
  if (type !== "delete") await Promise.resolve(read?.()).catch(() => undefined);
  const { name = "client", moduleGraph } = environment;
  if (name === "client") for (const path of grammars) void redeclare(setup, server, environment, path);
  const parsers = grammars.flatMap((path) => [...(moduleGraph.getModulesByFile(withSlashes(path)) ?? [])]);
  // Vite sends no update for a module that it never analysed, as happens to one that was broken from the start.
  for (const parser of parsers) parser.isSelfAccepting ??= false;
  if (
    type === "delete" &&
    parsers.some((each) => each.file === withSlashes(file) && each.importers.size > 0)
  ) {
    // The browser would fail to fetch the update, and go on with the old parser without a word.
    for (const parser of parsers) moduleGraph.invalidateModule(parser);
    server.watcher.add(file);
    throw withoutStack(`The grammar ${displayPath(file)} was deleted, but is still imported`);
  }
  return [...new Set([...modules, ...parsers])];
}

/** Does what later versions do with the outcome of `modulesToUpdate`. */
export async function announceInVite5(
  setup: Setup,
  server: ViteDevServer,
  type: HotUpdateOptions["type"],
  file: string,
): Promise<void> {
  try {
    const modules = await modulesToUpdate(setup, server, server, { type, file, modules: [] });
    for (const module of modules ?? []) await server.reloadModule(module);
  } catch (error) {
    server.ws.send({ type: "error", err: { message: (error as Error).message, stack: "" } });
  }
}

/**
 * A grammar is loaded only when a page asks for it, but its declaration has to follow every edit.
 * A page that does ask is given this same compilation.
 */
async function redeclare(
  setup: Setup,
  { config }: ViteDevServer,
  { pluginContainer }: Pick<Environment<never>, "pluginContainer">,
  path: string,
): Promise<void> {
  const { project, declarations } = open(setup);
  const resolve = resolverOf({
    resolve: (specifier, importer) => pluginContainer.resolveId(specifier, importer),
  });
  // Whatever keeps the grammar from compiling is reported when it is loaded.
  const compilation = await project
    .resolveAhead(path, resolve)
    .then((resolved) => project.compile(path, resolved, setup.measuresCoverage?.()))
    .catch(() => undefined);
  const warn = (text: string): void => config.logger.warn(text);
  if (compilation) await declarations.update(compilation, { warn, isWatching: true });
}
