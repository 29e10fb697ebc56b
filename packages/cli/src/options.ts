// Merges the flags with `--extra-options` and options files, and sorts out those that are the compiler's.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import {
  assertOptions,
  COMPILE_OPTIONS,
  type CompileOptions,
  findOptionFaults,
  type OptionType,
} from "@pegsmith/core";
import { decode } from "@pegsmith/project";
import { attempt, Mistake } from "./failure.ts";
import { isObject } from "./parser-flags.ts";
import { loadPlugin, locatePlugin } from "./plugins.ts";
import { complain } from "./terminal.ts";

export type Flags = Record<string, unknown> & { extraOptions?: object[]; extraOptionsFile?: string[] };

const isString = (value: unknown): boolean => typeof value === "string";
const text: OptionType = { takes: "a string", accepts: isString };
const flag: OptionType = { takes: "true or false", accepts: (value) => typeof value === "boolean" };
const texts: OptionType = {
  takes: "a string or an array of strings",
  accepts: (value) => [value].flat().every(isString),
};

/** What an options file can say besides the compiler's options. */
export interface CommandOptions {
  ast?: boolean;
  dependency?: string | string[];
  dts?: boolean;
  input?: string | string[];
  library?: boolean;
  multiOutput?: string;
  output?: string;
  sourceMap?: boolean | string;
  startRule?: string;
  test?: string;
  testFile?: string;
  verbose?: boolean;
  watch?: boolean;
}

const COMMAND_OPTIONS: Record<keyof CommandOptions, OptionType> = {
  ast: flag,
  dependency: texts,
  dts: flag,
  input: texts,
  library: flag,
  multiOutput: text,
  output: text,
  sourceMap: { takes: "true or a file name", accepts: (value) => flag.accepts(value) || isString(value) },
  startRule: text,
  test: text,
  testFile: text,
  verbose: flag,
  watch: flag,
};

export interface Options {
  command: CommandOptions;
  /** Only the options that were given, so that a grammar's option comment can supply the rest. */
  compiler: CompileOptions;
  /** The options files and the plugins that were read. */
  files: string[];
}

export async function gatherOptions({
  extraOptions = [],
  extraOptionsFile = [],
  ...flags
}: Flags): Promise<Options> {
  const layers = await Promise.all(extraOptionsFile.map(readOptionsFile));
  const { plugin = [], plugins = [], ...merged } = merge([flags, ...extraOptions, ...layers]);
  assertOptions(merged, { ...COMPILE_OPTIONS, ...COMMAND_OPTIONS }, true);
  const loaded = await Promise.all([plugins, plugin].flat().map(loadPlugin));
  // As in Peggy, an unknown option is there for a plugin.
  if (loaded.length === 0) {
    for (const fault of findOptionFaults(merged, { ...COMPILE_OPTIONS, ...COMMAND_OPTIONS }))
      complain("warning", fault);
  }

  const pick = (isForCommand: boolean): object =>
    Object.fromEntries(Object.entries(merged).filter(([name]) => name in COMMAND_OPTIONS === isForCommand));
  const command: CommandOptions = pick(true);
  const compiler: CompileOptions = { ...pick(false), plugins: loaded };
  for (const dependency of [command.dependency ?? []].flat()) {
    const [, variable = dependency, module = dependency] = /^([^:]+):(.+)$/.exec(dependency) ?? [];
    compiler.dependencies = { ...compiler.dependencies, [variable]: module };
  }
  const pluginFiles = [plugins, plugin]
    .flat()
    .flatMap((each) => (typeof each === "string" && locatePlugin(each)) || []);
  return { command, compiler, files: [...extraOptionsFile, ...pluginFiles] };
}

/** The earlier layer wins, but lists and objects add up. */
function merge(layers: object[]): Record<string, unknown> {
  const merged: Record<string, unknown> = {};
  for (const [name, value] of layers.flatMap((layer) => Object.entries(layer))) {
    const earlier = merged[name];
    if (Array.isArray(earlier)) merged[name] = earlier.concat(value ?? []);
    else if (isObject(earlier) && isObject(value)) merged[name] = { ...value, ...earlier };
    else if (value !== null && value !== undefined) merged[name] = earlier ?? value;
  }
  return merged;
}

async function readOptionsFile(name: string): Promise<object> {
  const options: unknown = await attempt(`read the options in "${name}"`, async () => {
    if (/\.[cm]?js$/.test(name)) {
      const module = (await import(pathToFileURL(resolve(name)).href)) as { default?: unknown };
      return module.default ?? { ...module };
    }
    const { text, fault } = decode(readFileSync(name), name);
    if (fault) throw new Error(fault.message);
    return JSON.parse(text);
  });
  if (!isObject(options)) throw new Mistake(`The options in "${name}" have to be an object`);
  return options;
}
