import { extname } from "node:path";
import { types } from "node:util";
import {
  assertOptions,
  COMPILE_OPTIONS,
  type CompileOptions,
  GRAMMAR_EXTENSIONS,
  oneOf,
  type OptionType,
  suggest,
  VERSION,
} from "@pegsmith/core";
import { Declarations, fingerprint, Project } from "@pegsmith/project";
import { createFilter } from "@rollup/pluginutils";

/** Globs, which start from the working directory, or regular expressions. */
export type Patterns = string | RegExp | readonly (string | RegExp)[];

export interface Options extends CompileOptions {
  /** The grammars to compile, by default all. A pattern that spells out another extension, such as `*.grammar`, adds it. */
  include?: Patterns;
  /** Files to leave to the host, even if `include` matches them. */
  exclude?: Patterns;
  /** Whether to write each grammar's declaration beside it, as by default, or the folder to write it in instead. */
  dts?: boolean | string;
}

const patterns: OptionType = {
  takes: "a glob, a regular expression, or an array of them",
  // A test runner's regular expressions may be of another realm.
  accepts: (value) => [value].flat().every((each) => typeof each === "string" || types.isRegExp(each)),
};

export const OPTIONS: Record<keyof Options, OptionType> = {
  ...COMPILE_OPTIONS,
  format: oneOf("es", "commonjs"),
  include: patterns,
  exclude: patterns,
  dts: {
    takes: "true, false or the name of a folder",
    accepts: (value) => typeof value === "boolean" || (typeof value === "string" && value !== ""),
  },
};

/** What every host works with. */
export interface Setup {
  options: Options;
  project: Project;
  declarations: Declarations;
  /** Differs between setups that would make different parsers, for the caches of hosts. */
  fingerprint: string;
  extensions: string[];
  /** A first test of a module's id that a host can make itself. It lets no query by but the version that Vite adds. */
  candidates: RegExp;
  /** For a host that has chosen the file itself: whether `include` and `exclude` let it by. */
  isIncluded(path: string): boolean;
  /** Whether the file at an absolute path is ours to compile. */
  isGrammar(path: string): boolean;
}

/** Throws for a wrong or unknown option. */
export function setUp(options: Options = {}): Setup {
  // As in Peggy, an unknown option may be there for a plugin. One that is close to ours is still a typo.
  assertOptions(options, OPTIONS, true);
  const isForPlugin = (name: string): boolean =>
    Boolean(options.plugins?.length) && !(name in OPTIONS) && !suggest(name, Object.keys(OPTIONS));
  assertOptions(Object.fromEntries(Object.entries(options).filter(([name]) => !isForPlugin(name))), OPTIONS);

  const { include, exclude, dts, ...compiler } = options;
  const matches = createFilter(include, exclude);
  const extensions = [...GRAMMAR_EXTENSIONS, ...[include ?? []].flat().flatMap(extensionsIn)];
  return {
    options,
    // Most hosts strip no types, and a grammar's option comment may ask for a module that is meant for the command line.
    project: new Project({ ...compiler, format: compiler.format ?? "es", language: "js" }),
    declarations: new Declarations(dts),
    fingerprint: fingerprint([VERSION, compiler, dts]),
    extensions,
    candidates: new RegExp(`(${extensions.join("|").replaceAll(".", "\\.")})(\\?v=\\w+)?$`),
    isIncluded: matches,
    isGrammar: (path) => extensions.includes(extname(path)) && matches(path),
  };
}

/** Those at its end: `*.a`, `*.{a,b}`, `/\.a$/` or `/\.(a|b)$/`. So `src/**` takes only grammars, and not all in `src`. */
function extensionsIn(pattern: string | RegExp): string[] {
  const match =
    typeof pattern === "string"
      ? /\.\{?([\w,]+)\}?$/.exec(pattern)
      : /\\\.(?:\((?:\?:)?)?([\w|]+)\)?\$?$/.exec(pattern.source);
  return match?.[1]!.split(/[,|]/).map((name) => `.${name}`) ?? [];
}
