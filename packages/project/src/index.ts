export type { Compilation } from "./compilation.ts";
export { Declarations } from "./declarations/declarations.ts";
export { decode, type SourceFile } from "./decode.ts";
export { findGrammars } from "./find.ts";
export { readHeader } from "./header.ts";
export { importsIn, modulesLoadedBy, typeScriptFilesIn } from "./modules.ts";
export { installHooks, resolveParserImport } from "./node-hooks.ts";
export { type Grammar, Project } from "./project.ts";
export { isSystemError, MAX_GRAMMAR_BYTES, readGrammarFile, readIfPresent, tooLarge } from "./read.ts";
export {
  diagnosticsOf,
  displayPath,
  failureOf,
  isInstalled,
  render,
  warningsOf,
  withDisplayPaths,
  withoutStack,
} from "./report.ts";
export { realPath, type Resolve, resolveGrammar, resolveRequired, withSlashes } from "./resolve.ts";
export { withInlineMap } from "./source-map.ts";
export { beforeInterruption, uninterrupted } from "./signals.ts";
export { Thread } from "./thread.ts";
export { watch } from "./watch.ts";
export { followLinks, writeAtomically } from "./write.ts";
