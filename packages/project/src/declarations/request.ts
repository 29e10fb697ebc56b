// A compiled grammar as plain data, from which another thread can read it again without the host or its plugins.
import {
  type ast,
  type CompileOptions,
  type GrammarFile,
  type GrammarSource,
  type ParserOptions,
  type Settings,
  waivingPlugin,
} from "@pegsmith/core";

/** With plugins, each source has the tree that they made of it. */
export interface Request {
  path: string;
  roots: GrammarSource[];
  links: { specifier: string; importer: string; file: GrammarSource | undefined }[];
  options: ParserOptions;
  /** The diagnostics whose checks a plugin has taken out. */
  waived: string[];
}

/** Combined sources have one tree, which goes with the first. The others get one with nothing in it. */
export function recordTrees({ texts, grammar }: GrammarFile, trees: Map<unknown, ast.Grammar>): void {
  const whole = { ...grammar, comments: grammar.comments ?? [] };
  const empty = {
    ...whole,
    imports: [],
    rules: [],
    comments: [],
    initializer: null,
    topLevelInitializer: null,
  };
  texts.forEach(({ source }, index) =>
    trees.set(source, snapshot(index === 0 ? whole : empty, new Map()) as ast.Grammar),
  );
}

/** A copy that can go to another thread, whatever a plugin has hung on the tree. */
function snapshot(value: unknown, copies: Map<object, object>): unknown {
  if (typeof value === "function" || typeof value === "symbol") return undefined;
  if (typeof value !== "object" || value === null) return value;
  if (!copies.has(value)) {
    const copy = Array.isArray(value) ? [] : {};
    copies.set(value, copy);
    for (const [key, part] of Object.entries(value)) Object.assign(copy, { [key]: snapshot(part, copies) });
  }
  return copies.get(value);
}

/** The options that give `settings` again. Each file has a dialect of its own, unless one is `given` for all. */
export function optionsFor(settings: Settings, given: ParserOptions, hasImports: boolean): ParserOptions {
  const { dialect, trackLineAndColumn } = hasImports ? given : settings;
  return { ...settings, dialect, trackLineAndColumn };
}

export function optionsOf({ links, options, waived }: Request): CompileOptions {
  return {
    ...options,
    plugins: waived.length > 0 ? [waivingPlugin(waived)] : [],
    loadGrammar: (specifier, importer) =>
      links.find((link) => link.specifier === specifier && link.importer === importer)?.file,
  };
}
