// Like the core, this package touches no file system, and runs in a browser.
export { checkGrammar } from "./check.ts";
export { type MappedContent, mapContent } from "./content-mapper.ts";
export { type InferenceContext, type Declared, declareGrammar } from "./declare.ts";
export { type Link, optionsOf, type Snapshot } from "./snapshot.ts";
export { solve } from "./solve.ts";
export { classicTypeScript } from "./typescript/classic.ts";
export type { Configuration, TypeScript } from "./typescript/interface.ts";
export { type ConfiguredModule, type UnstableApi, unstableTypeScript } from "./typescript/unstable.ts";
export { type NativeModules, nativeTypeScript } from "./typescript/native.ts";
