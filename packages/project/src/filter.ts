// Picks files by globs and regular expressions.
import { createRequire } from "node:module";
import { relative, resolve } from "node:path";
import type * as PluginUtils from "@rollup/pluginutils";
import { isInside, spelledLike } from "./paths.ts";

type Pattern = string | RegExp;

/** Takes an absolute path. */
type Filter = (path: string) => boolean;

/** The plain folders that a glob begins with, and the rest of it. */
const GLOB = /^([^*?[{(]*[\\/])?(.*)$/s;

/** Globs start from the working directory. An empty `include` takes every file. */
export function filterOf(include: Pattern[], exclude: Pattern[]): Filter {
  const [included, excluded] = [include.map(matcherOf), exclude.map(matcherOf)];
  return (path) =>
    // A NUL marks a virtual module.
    !path.includes("\0") &&
    (included.length === 0 || included.some((matches) => matches(path))) &&
    !excluded.some((matches) => matches(path));
}

/** A glob is matched against the way from its folder to the file, so that the two may be spelled differently. */
function matcherOf(pattern: Pattern): Filter {
  // Most configurations have no patterns, and need not wait for this library to load.
  const { createFilter } = createRequire(import.meta.url)("@rollup/pluginutils") as typeof PluginUtils;
  if (typeof pattern !== "string" || pattern.startsWith("**")) return createFilter(pattern);
  const [, start = ".", rest] = GLOB.exec(pattern)!;
  const matches = createFilter(`/${rest}`);
  return (given) => {
    const folder = resolve(start.replaceAll("\\", "/"));
    const path = isInside(folder, given) ? given : spelledLike(folder, given);
    return isInside(folder, path) && matches(`/${relative(folder, path)}`);
  };
}
