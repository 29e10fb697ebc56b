import { suggest } from "../diagnostics/suggest.ts";
import { isIdentifier } from "../support/names.ts";
import { tryOrUndefined } from "../support/try.ts";
import type { CompileOptions, ParserOptions, Settings } from "./options.ts";

/** A caller's mistake, as opposed to a fault in the grammar. */
export class OptionError extends TypeError {
  override name = "OptionError";
}

/** The values that an option takes, in words and as a test. */
export interface OptionType {
  takes: string;
  accepts(value: unknown): boolean;
  /** All of them, if they are few. */
  values?: readonly unknown[];
}

type OptionTypes = Record<string, OptionType>;

export function oneOf(...values: unknown[]): OptionType {
  const quoted = values.map(show);
  const takes = `${quoted.slice(0, -1).join(", ")} or ${quoted.at(-1)}`;
  return { takes, values, accepts: (value) => values.includes(value) };
}

const isString = (value: unknown): value is string => typeof value === "string";
const flag = oneOf(true, false);
const callback: OptionType = { takes: "a function", accepts: (value) => typeof value === "function" };
const stringsByName = (takes: string, isName: (key: string) => boolean): OptionType => ({
  takes,
  accepts: (value) =>
    typeof value === "object" &&
    !Array.isArray(value) &&
    Object.entries(value!).every(([key, each]) => isName(key) && isString(each)),
});

export const PARSER_OPTIONS: Record<keyof ParserOptions, OptionType> = {
  allowedStartRules: {
    takes: "an array of rule names",
    accepts: (value) => Array.isArray(value) && value.every(isString),
  },
  backtracking: oneOf("bounded", "exact"),
  cache: flag,
  completion: flag,
  // Peggy writes the key into the module as it is, so a destructuring pattern works too.
  dependencies: stringsByName(
    "an object of variable names and module names",
    (key) => isIdentifier(key) || /^(\{.*\}|\* as \S+)$/.test(key),
  ),
  dialect: oneOf("peggy", "0.8", "0.7"),
  editor: flag,
  errors: oneOf("peggy", "readable"),
  exportVar: {
    takes: "a variable name",
    accepts: (value) => isString(value) && (value === "" || value.split(".").every(isIdentifier)),
  },
  format: oneOf("amd", "bare", "commonjs", "es", "globals", "umd"),
  language: oneOf("js", "ts"),
  optimize: oneOf("speed", "size"),
  returnTypes: stringsByName("an object of rule names and types", () => true),
  tokens: stringsByName("an object of rule names and kinds of token", () => true),
  trace: flag,
  trackLineAndColumn: flag,
};

export const COMPILE_OPTIONS: Record<keyof CompileOptions, OptionType> = {
  ...PARSER_OPTIONS,
  grammarSource: { takes: "anything", accepts: () => true },
  loadGrammar: callback,
  plugins: {
    takes: "an array of objects with a use method",
    accepts: (value) =>
      Array.isArray(value) &&
      value.every((plugin: { use?: unknown } | null) => typeof plugin?.use === "function"),
  },
  error: callback,
  warning: callback,
  info: callback,
};

/** A message for each wrong value. Unless `othersAllowed`, as they are for plugins, also for each unknown name. */
export function findOptionFaults(options: object, types: OptionTypes, othersAllowed = false): string[] {
  return Object.entries(options).flatMap(([name, value]: [string, unknown]) => {
    const type = Object.hasOwn(types, name) ? types[name] : undefined;
    if (type)
      return value === undefined || value === null || type.accepts(value)
        ? []
        : `Option "${name}" takes ${type.takes}, not ${show(value)}`;
    if (othersAllowed) return [];
    const suggestion = suggest(name, Object.keys(types));
    return `Unknown option "${name}"${suggestion ? `; did you mean "${suggestion}"?` : ""}`;
  });
}

export function assertOptions(options: unknown, types: OptionTypes, othersAllowed = false): void {
  if (typeof options !== "object" || options === null)
    throw new OptionError(`Options must be an object, not ${show(options)}`);
  const faults = findOptionFaults(options, types, othersAllowed);
  if (faults.length > 0) throw new OptionError(faults.join("\n"));
}

/** Options that are each right may still not go together. */
export function findConflict({ format, exportVar, dependencies, language }: Settings): string | undefined {
  if (format === "globals" && !exportVar) return 'Option "exportVar" is needed for the format "globals"';
  if ((format === "bare" || format === "globals") && Object.keys(dependencies).length > 0) {
    return `Option "dependencies" is not supported in the format "${format}"; it takes "amd", "commonjs", "es" or "umd"`;
  }
  return language === "ts" && format !== "es"
    ? `Option "language" can be "ts" only in the format "es", not "${format}"`
    : undefined;
}

function show(value: unknown): string {
  return typeof value === "function"
    ? "a function"
    : (tryOrUndefined(() => JSON.stringify(value)) ?? String(value));
}
