// What `import … from "pegsmith/builder"` gives.
export { build, type BuildOptions, type BuiltParser } from "./build.ts";
export {
  any,
  ensure,
  eof,
  extensible,
  type Extensible,
  lazy,
  multi,
  none,
  option,
  or,
  prevent,
  quantify,
  repeat,
  repeatUntil,
  seq,
} from "./combinators.ts";
export type { Expression, Pattern, ValueOf } from "./expression.ts";
export { lexer } from "./lexer.ts";
