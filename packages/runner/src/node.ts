// `@pegsmith/runner/node`: the part that needs Node.
export { loadParser } from "./load.ts";
export { installHooks, resolveParserImport } from "./node-hooks.ts";
