export type { Compilation } from "./compilation.ts";
export type { DeclarationPlan } from "./declarations/declarations.ts";
export { decode, type SourceFile } from "./decode.ts";
export { findGrammars } from "./find.ts";
export { type GrammarModule, GrammarModules, type ModuleRequest } from "./grammar-modules.ts";
export { importsIn, modulesLoadedBy, typeScriptFilesIn } from "./code-imports.ts";
export { type Grammar, Project } from "./project.ts";
export { isSystemError, MAX_GRAMMAR_BYTES, readGrammarFile, readIfPresent, tooLarge } from "./read.ts";
export {
  diagnosticsOf,
  displayPath,
  failureOf,
  isInstalled,
  render,
  withDisplayPaths,
  withoutStack,
} from "./report.ts";
export { realPath, type Resolve, resolveGrammar, resolveRequired, withSlashes } from "./resolve.ts";
export { withInlineMap } from "./source-map.ts";
export { uninterrupted } from "./signals.ts";
export { Thread } from "./thread.ts";
export { watch } from "./watch.ts";
export { followLinks, writeAtomically } from "./write.ts";
