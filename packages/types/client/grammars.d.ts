// What is true of any grammar. A grammar's own declaration, once it is written, takes the place of this.

declare module "*.pegjs" {
  export interface Location {
    offset: number;
    line: number;
    column: number;
  }

  export interface LocationRange {
    source: unknown;
    start: Location;
    end: Location;
  }

  export interface ParseOptions {
    startRule?: string;
    grammarSource?: unknown;
    [name: string]: unknown;
  }

  export class SyntaxError extends globalThis.SyntaxError {
    expected: { type: "literal" | "class" | "any" | "end" | "other" }[] | null;
    found: string | null;
    location: LocationRange;
    format(sources: { source?: unknown; text: string }[]): string;
  }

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
