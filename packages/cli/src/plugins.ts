import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type CompileOptions, OptionError, type Plugin } from "@pegsmith/core";
import { type Compilation, Project, resolveRequired, type SourceFile } from "@pegsmith/project";
import { attempt, Mistake, reasonOf } from "./failure.ts";

/** Takes a module's name or, from an options file, the plugin itself. */
export async function loadPlugin(given: unknown): Promise<Plugin> {
  if (isPlugin(given)) return given;
  if (typeof given !== "string")
    throw new Mistake("A plugin has to be a module's name or an object with a use method");
  const path = locatePlugin(given);
  const module = await attempt(
    `load the plugin "${given}"`,
    (): Promise<{ default?: unknown }> => import(path === undefined ? given : pathToFileURL(path).href),
  );
  const plugin = [module.default, module].find(isPlugin);
  if (!plugin) throw new Mistake(`The plugin "${given}" has no use method`);
  return { name: given, use: (config, options) => plugin.use(config, options) };
}

export function locatePlugin(name: string): string | undefined {
  return resolveRequired(name, resolve("package.json")) ?? (name.startsWith(".") ? resolve(name) : undefined);
}

function isPlugin(value: unknown): value is Plugin {
  return typeof (value as Partial<Plugin> | null | undefined)?.use === "function";
}

/** What is thrown only when the plugins take part is their fault, and not reported as ours. */
export function blamingPlugins(
  roots: SourceFile[],
  { plugins = [], ...others }: CompileOptions,
  compile: () => Compilation,
): Compilation {
  try {
    return compile();
  } catch (error) {
    if (plugins.length === 0 || error instanceof OptionError) throw error;
    new Project(others).combine(roots);
    const names = plugins.map(({ name }, index) => (name ? `"${name}"` : `plugins[${index}]`));
    throw new Mistake(`The plugin ${names.join(" or ")} failed: ${reasonOf(error)}`);
  }
}
