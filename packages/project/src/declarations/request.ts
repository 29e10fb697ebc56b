// A compiled grammar as plain data, from which another thread can read it again without the host or its plugins.
import type { ast, CompileOptions, ParserOptions, Plugin, Settings, SourceText } from "@pegsmith/core";

export interface Request {
  path: string;
  roots: SourceText[];
  links: { specifier: string; importer: string; file: SourceText | undefined }[];
  options: ParserOptions;
  /** What plugins made of each file, by its source. Empty without plugins. */
  trees: Trees;
}

type Trees = Map<unknown, ast.Grammar>;

/** As the last plugin, it keeps each tree as the others have left it. */
export function recordTrees(trees: Trees): Plugin {
  const record = (tree: ast.Grammar): void =>
    void trees.set(
      tree.location.source,
      snapshot({ ...tree, comments: tree.comments ?? [] }, new Map()) as ast.Grammar,
    );
  return { use: ({ passes }) => void passes.semantic.push(record) };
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

export function optionsOf({ links, options, trees }: Request): CompileOptions {
  const replayer: Plugin = {
    use(config) {
      // Combined sources have one tree, under the name of the first.
      const [first] = trees.values();
      const nothing = {
        ...first!,
        imports: [],
        rules: [],
        comments: [],
        initializer: null,
        topLevelInitializer: null,
      };
      config.parser = {
        parse: (_text, { grammarSource } = {}) => structuredClone(trees.get(grammarSource) ?? nothing),
      };
    },
  };
  return {
    ...options,
    loadGrammar: (specifier, importer) =>
      links.find((link) => link.specifier === specifier && link.importer === importer)?.file,
    plugins: trees.size > 0 ? [replayer] : [],
  };
}
