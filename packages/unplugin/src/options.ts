// Every host's configuration loads this module, so it must not load the compiler.
import { extname } from "node:path";
import { types } from "node:util";
import type { CompileOptions } from "@pegsmith/core";
import {
  assertOptions,
  COMPILE_OPTIONS,
  GRAMMAR_EXTENSIONS,
  oneOf,
  type OptionType,
  suggest,
} from "@pegsmith/core/options";
import type { GrammarModules } from "@pegsmith/project";
import { filterOf } from "@pegsmith/project/system";

/** Globs, which start from the working directory, or regular expressions. */
export type Patterns = string | RegExp | readonly (string | RegExp)[];

export interface Options extends CompileOptions {
  /** The grammars to compile, by default all. A pattern that spells out another extension, such as `*.grammar`, adds it. */
  include?: Patterns;
  /** Files to leave to the host, even if `include` matches them. */
  exclude?: Patterns;
  /** Whether to write each grammar's declaration beside it, as by default, or a folder in the host's root to write it in instead. */
  dts?: boolean | string;
}

const patterns: OptionType = {
  takes: "a glob, a regular expression, or an array of them",
  // A test runner's regular expressions may be of another realm.
  accepts: (value) => [value].flat().every((each) => typeof each === "string" || types.isRegExp(each)),
};

const OPTIONS: Record<keyof Options, OptionType> = {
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
  /** The part of `options` that is for the compiler. */
  compiler: CompileOptions;
  /** The folder of the project. It is the working directory until a host that has another sets this. */
  root: string;
  /** Undefined until `open` in ./modules.ts has loaded the compiler. */
  modules?: GrammarModules;
  /** A test runner sets this method, since its user may turn coverage on and off. */
  measuresCoverage?(): boolean;
  extensions: string[];
  /**
   * A first test of a module's id, which a host can make itself. The only queries that pass are those that Vite and
   * Vitest add.
   */
  candidates: RegExp;
  /** Whether `include` and `exclude` let a file by. This is for a host that has chosen the file itself. */
  isIncluded(path: string): boolean;
  /** Whether the file at an absolute path is ours to compile. */
  isGrammar(path: string): boolean;
}

/** A dependency's version, and the mark of a file that coverage reports though no test has loaded it. */
const HOST_QUERY = String.raw`\?v=\w+|\?(.*&)?vitest-uncovered-coverage=true`;

/** Throws for a wrong or unknown option. */
export function setUp(options: Options = {}): Setup {
  // As in Peggy, an unknown option may be there for a plugin. A name that is close to one of ours is still a typo.
  assertOptions(options, OPTIONS, true);
  const isForPlugin = (name: string): boolean =>
    Boolean(options.plugins?.length) && !(name in OPTIONS) && !suggest(name, Object.keys(OPTIONS));
  assertOptions(Object.fromEntries(Object.entries(options).filter(([name]) => !isForPlugin(name))), OPTIONS);

  const { include, exclude, dts: _dts, ...compiler } = options;
  const matches = filterOf([include || []].flat(), [exclude || []].flat());
  const extensions = [...GRAMMAR_EXTENSIONS, ...[include ?? []].flat().flatMap(extensionsIn)];
  return {
    options,
    compiler,
    root: ".",
    extensions,
    candidates: new RegExp(`(${extensions.join("|").replaceAll(".", "\\.")})(${HOST_QUERY})?$`),
    isIncluded: matches,
    isGrammar: (path) => extensions.includes(extname(path)) && matches(path),
  };
}

/**
 * The extensions at the end of a pattern: `*.a`, `*.{a,b}`, `/\.a$/` or `/\.(a|b)$/`. So `src/**` takes only grammars,
 * and not every file in `src`.
 */
function extensionsIn(pattern: string | RegExp): string[] {
  const match =
    typeof pattern === "string"
      ? /\.\{?([\w,]+)\}?$/.exec(pattern)
      : /\\\.(?:\((?:\?:)?)?([\w|]+)\)?\$?$/.exec(pattern.source);
  return match?.[1]!.split(/[,|]/).map((name) => `.${name}`) ?? [];
}
