// What an editor asks about grammars. There is no protocol and no file system here, and no grammar's code is run.
export { complete } from "./completion/index.ts";
export type { Completion, Completions } from "./completion/item.ts";
export { findFixes } from "./fixes.ts";
export type { Host, Range, Span } from "./host.ts";
export { findHover, type Hover } from "./hover.ts";
export { findDefinition, findHighlights, findReferences } from "./navigation.ts";
export { findFolds, findOutline, findSymbols, findTokens, type Token } from "./outline.ts";
export { findProblems, type Problem, toProblem } from "./problems.ts";
export { prepareRename, Refusal, rename } from "./rename.ts";
export type { Snapshot } from "./snapshot.ts";
export { compileRule, findSlowProblems } from "./thorough.ts";
export { inferTypes, type TypeTable } from "./types.ts";
export { Workspace } from "./workspace.ts";
