// What is true of any grammar. A grammar's own declaration, once it is written, takes the place of this.

declare module "*.pegjs" {
  import type { Parser } from "pegsmith";

  const parser: Parser;
  export const parse: Parser["parse"];
  export const SyntaxError: Parser["SyntaxError"];
  export const StartRules: Parser["StartRules"];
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
