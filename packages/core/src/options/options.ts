import type { Note } from "../diagnostics/diagnostic.ts";
import type { LocationRange, SourceText } from "../support/location.ts";
import type { Plugin } from "./plugin.ts";

export type Format = "amd" | "bare" | "commonjs" | "es" | "globals" | "umd";

/** Supplies an imported grammar. `importer` is the `source` of the file that imports it. */
export type LoadGrammar = (specifier: string, importer: string) => SourceText | undefined;

export type Listener = (stage: string, message: string, location?: LocationRange, notes?: Note[]) => void;

/** The options that say what parser to make. Being plain data, they can stand in a grammar's option comment. */
export interface ParserOptions {
  /** The rules that `startRule` can name, or `["*"]` for all. By default, the first rule. */
  allowedStartRules?: readonly string[];
  /** Whether a parse that backtracks past its budget skips the branches that have failed before. */
  backtracking?: "bounded" | "exact";
  /** Lets the parser reuse a rule's result even where its code has side effects, which then happen once. */
  cache?: boolean;
  /** Adds `complete` to the parser. */
  completion?: boolean;
  /** Variables that code can use, and the modules that they are imported from. */
  dependencies?: Record<string, string>;
  /** The version of PEG.js that an old grammar was written for. */
  dialect?: "peggy" | "0.8" | "0.7";
  /** Adds `analyze` and `complete`, which serve text that is broken or half typed. */
  editor?: boolean;
  /** The wording and place of parse errors. */
  errors?: "peggy" | "readable";
  /** The global variable of the `globals` and `umd` formats. */
  exportVar?: string | null;
  format?: Format;
  language?: "js" | "ts";
  /** What the parser is tuned for. */
  optimize?: "speed" | "size";
  /** The TypeScript types of rules, by name, in place of the inferred ones. */
  returnTypes?: Record<string, string>;
  /** The kind of token that each rule matches, by name, in place of the inferred one; or `"blank"` for white space. */
  tokens?: Record<string, string>;
  /** Makes the parser tell a tracer of every rule that it tries. */
  trace?: boolean;
  /** In the 0.7 dialect, gives code `line` and `column`. */
  trackLineAndColumn?: boolean;
}

export interface CompileOptions extends ParserOptions {
  /** Names the grammar in diagnostics and source maps. */
  grammarSource?: unknown;
  /** Supplies an imported grammar. Without it, every import is of a compiled parser. */
  loadGrammar?: LoadGrammar;
  plugins?: readonly Plugin[];
  error?: Listener;
  warning?: Listener;
  info?: Listener;
}

export type Settings = Required<Omit<ParserOptions, "exportVar">> & { exportVar: string | undefined };

const DEFAULTS: Settings = {
  allowedStartRules: [],
  backtracking: "bounded",
  cache: false,
  completion: false,
  dependencies: {},
  dialect: "peggy",
  editor: false,
  errors: "peggy",
  exportVar: undefined,
  format: "es",
  language: "js",
  optimize: "speed",
  returnTypes: {},
  tokens: {},
  trace: false,
  trackLineAndColumn: false,
};

/** Later layers win. Null and undefined count as not given. */
export function resolveSettings(...layers: ParserOptions[]): Settings {
  const settings: Record<string, unknown> = { ...DEFAULTS };
  for (const layer of layers) {
    for (const name in layer) {
      if (Object.hasOwn(DEFAULTS, name))
        settings[name] = layer[name as keyof ParserOptions] ?? settings[name];
    }
  }
  return settings as Settings;
}
