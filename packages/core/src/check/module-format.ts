import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Format } from "../options/options.ts";
import type { ResolvedGrammar } from "../resolve/index.ts";
import { locateInScript } from "../resolve/scripts.ts";

/** Not every module format can import. */
export function* reportUnsupportedImports(
  { root, files, initializers }: ResolvedGrammar,
  format: Format,
): Iterable<Diagnostic> {
  if (format === "es") return;
  for (const [declaration, from] of files.flatMap((file) => [...file.imports])) {
    if (from.kind !== "library" || format === "commonjs") continue;
    yield diagnostic("unsupported-import", declaration.location, { what: "Imports are", format });
  }
  for (const script of initializers) {
    for (const node of script.program.body) {
      const { type } = node;
      // The exports of an imported grammar are dropped.
      if (!type.startsWith("Import") && !(type.startsWith("Export") && script.file === root)) continue;
      const what = `"${type.slice(0, 6).toLowerCase()}" is`;
      yield diagnostic("unsupported-import", locateInScript(script, node), { what, format });
    }
  }
}
