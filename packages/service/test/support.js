import { posix } from "node:path";
import { applyEdits } from "@pegsmith/core";
import { Workspace } from "../src/index.ts";

/** A workspace of texts by name. One may hold the cursor, as `‸`; a lone text is `main.pegjs`. */
export function open(given) {
  const marked = typeof given === "string" ? { "main.pegjs": given } : given;
  const files = Object.fromEntries(
    Object.entries(marked).map(([name, text]) => [name, text.replace("‸", "")]),
  );
  const path = Object.keys(marked).find((name) => marked[name].includes("‸")) ?? Object.keys(marked)[0];
  const workspace = new Workspace({
    paths: () => Object.keys(files),
    read: (name) => files[name],
    resolve: (specifier, importer) => posix.join(posix.dirname(importer), specifier),
  });
  return {
    files,
    workspace,
    path,
    cursor: [workspace, path, marked[path].indexOf("‸")],
    textOf: (span) => files[span.path ?? path].slice(span.start, span.end),
    edited: (edits, name = path) => applyEdits(files[name], edits).toString(),
  };
}
