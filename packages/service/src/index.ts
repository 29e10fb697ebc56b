// What an editor asks about grammars. There is no protocol and no file system here, and no grammar's code is run.
export type { Snapshot } from "@pegsmith/types";
export { complete } from "./completion/index.ts";
export type { Completion, Completions } from "./completion/item.ts";
export { findFixes } from "./fixes.ts";
export type { WorkspaceHost, Range, Span } from "./host.ts";
export { findHover, type Hover } from "./hover.ts";
export { findDefinition, findHighlights, findReferences } from "./navigation.ts";
export { findFolds, findDocumentSymbols, findSymbols, findTokens, type Token } from "./structure.ts";
export { findProblems, type Problem, toProblem } from "./problems.ts";
export { prepareRename, Refusal, rename } from "./rename.ts";
export { compileRule, findSlowProblems } from "./thorough.ts";
export { inferTypes, type TypeTable } from "./types.ts";
export { Workspace } from "./workspace.ts";
