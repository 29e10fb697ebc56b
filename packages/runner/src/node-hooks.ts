// Node's module hooks. They are synchronous in newer versions and asynchronous in older ones; ours serve as either.
import Module, {
  createRequire,
  type LoadHook,
  register,
  type ResolveFnOutput,
  type ResolveHook,
} from "node:module";
import { pathToFileURL } from "node:url";
import type { MessagePort } from "node:worker_threads";

export interface Hooks {
  resolve: ResolveHook;
  load: LoadHook;
}

/**
 * The first version of Node to deprecate hooks on a thread. Before it, synchronous hooks do not work with every
 * `require`.
 */
const SYNCHRONOUS_FROM = 25;

/**
 * Some versions of Node load hooks on a thread. For those, `url` names a module that exports the same hooks, and whose
 * `initialize` is given `port`.
 */
export function installHooks(hooks: Hooks, url: URL, port?: MessagePort): void {
  const { registerHooks } = Module as typeof Module & { registerHooks?(hooks: Hooks): void };
  if (registerHooks && Number.parseInt(process.versions.node) >= SYNCHRONOUS_FROM) registerHooks(hooks);
  else register(url, port && { data: port, transferList: [port] });
}

/**
 * Resolves the imports of a parser. An import that was a `require` call in the grammar may leave out an extension or
 * name a folder, which `import` does not allow.
 */
export const resolveParserImport: ResolveHook = (specifier, context, nextResolve) => {
  if ([...context.conditions].includes("require")) return nextResolve(specifier, context);
  const asRequired = (error: unknown): ResolveFnOutput | Promise<ResolveFnOutput> => {
    let path;
    try {
      path = createRequire(context.parentURL!).resolve(specifier);
    } catch {
      throw error;
    }
    return nextResolve(pathToFileURL(path).href, context);
  };
  let resolved;
  try {
    resolved = nextResolve(specifier, context);
  } catch (error) {
    resolved = asRequired(error);
  }
  return "then" in resolved ? resolved.catch(asRequired).then(allowJson) : allowJson(resolved);
};

function allowJson(resolved: ResolveFnOutput): ResolveFnOutput {
  return resolved.url.endsWith(".json") ? { ...resolved, importAttributes: { type: "json" } } : resolved;
}
