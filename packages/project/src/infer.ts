// `@pegsmith/project/infer`: what loads type inference. A bundler leaves that to a thread, and never imports this.
export { annotatorFor, checkTypes, declareImport, declareParser } from "./declarations/commands.ts";
export { draft } from "./declarations/draft.ts";
export { findTypeScript } from "./declarations/typescript.ts";
