// What is true of any grammar. A grammar's own declaration, once it is written, takes the place of this.

declare module "*.pegjs" {
  export type Location = import("../../../dist/index.cjs").Location;
  export type LocationRange = import("../../../dist/index.cjs").LocationRange;
  export type ParseOptions = import("../../../dist/index.cjs").ParseOptions;
  export type SyntaxError = import("../../../dist/index.cjs").ParseError;

  export const SyntaxError: import("../../../dist/index.cjs").Parser["SyntaxError"];
  export const StartRules: string[];
  export function parse(input: string, options?: ParseOptions): unknown;

  const parser: { parse: typeof parse; SyntaxError: typeof SyntaxError; StartRules: typeof StartRules };
  export default parser;
}

declare module "*.peggy" {
  export * from "*.pegjs";
  export { default } from "*.pegjs";
}

declare module "*.peg" {
  export * from "*.pegjs";
  export { default } from "*.pegjs";
}
