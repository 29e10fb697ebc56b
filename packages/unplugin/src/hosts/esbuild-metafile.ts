// Angular watches the inputs in esbuild's metafile, and not the files that a plugin asks to have watched.
import { relative } from "node:path";
import type { SourceText } from "@pegsmith/core";
import { type Compilation, withSlashes } from "@pegsmith/project";
import type { PluginBuild } from "esbuild";

/** Gives a function that makes a compilation's imported grammars inputs of the current build. */
export function listInMetafile(build: PluginBuild): (compilation: Compilation) => void {
  const { absWorkingDir = "." } = build.initialOptions;
  const files: SourceText[] = [];
  build.onEnd(({ metafile }) => {
    for (const { source, text } of files.splice(0)) {
      const name = withSlashes(relative(absWorkingDir, String(source)));
      if (metafile) metafile.inputs[name] ??= { bytes: Buffer.byteLength(text), imports: [] };
    }
  });
  return ({ sources }) => files.push(...sources);
}
