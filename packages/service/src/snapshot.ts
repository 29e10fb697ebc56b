import type { CompileOptions, ParserOptions } from "@pegsmith/core";

/** A grammar with all that it imports, as plain data that can go to another thread. */
export interface Snapshot {
  path: string;
  text: string;
  links: Link[];
  defaults: ParserOptions;
}

export interface Link {
  specifier: string;
  importer: string;
  file: { source: string; text: string } | undefined;
}

export function optionsOf({ path, links }: Snapshot): CompileOptions {
  return {
    grammarSource: path,
    loadGrammar: (specifier, importer) =>
      links.find((link) => link.specifier === specifier && link.importer === importer)?.file,
  };
}
