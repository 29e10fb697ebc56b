import { posix } from "node:path";
import { compile } from "../../src/public.ts";

/** The options for compiling `main.pegjs`, one of several texts by name. */
export function inFiles(files) {
  const loadGrammar = (specifier, importer) => {
    const source = posix.join(posix.dirname(importer), specifier);
    return source in files ? { source, text: files[source] } : undefined;
  };
  return { grammarSource: "main.pegjs", loadGrammar };
}

export const faults = (files) =>
  compile(files["main.pegjs"], inFiles(files)).diagnostics.map(
    ({ location: { source, start }, message }) => `${source}:${start.line}:${start.column} ${message}`,
  );
