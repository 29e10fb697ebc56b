// A grammar with all that it imports, as plain data. Another thread can read it again without the host or its plugins.
import { type CompileOptions, type GrammarSource, type ParserOptions, waivingPlugin } from "@pegsmith/core";

export interface Snapshot {
  path: string;
  /** The grammar, or those that are combined. With plugins, each source has the tree that they made of it. */
  roots: GrammarSource[];
  links: Link[];
  /** `options` win over the grammar's option comment, which wins over `defaults`. */
  options?: ParserOptions;
  defaults?: ParserOptions;
  /** The diagnostics whose checks a plugin has taken out. */
  waived?: string[];
}

/** An import of a grammar, and the file that it led to. */
export interface Link {
  specifier: string;
  importer: string;
  file: (GrammarSource & { source: string }) | undefined;
}

/** The options with which the compiler reads `roots` as it did when the snapshot was taken. */
export function optionsOf({ links, options, waived = [] }: Snapshot): CompileOptions {
  return {
    ...options,
    plugins: waived.length > 0 ? [waivingPlugin(waived)] : [],
    loadGrammar: (specifier, importer) =>
      links.find((link) => link.specifier === specifier && link.importer === importer)?.file,
  };
}
