// Grammars written for PEG.js 0.7 and 0.8, translated into today's syntax tree.
import type { Settings } from "../options/options.ts";

export { hintAtDialect } from "./hints.ts";
export { parseOldGrammar } from "./syntax.ts";
export { translateDialect } from "./translate.ts";

/** The options that an old version had by default. */
export function dialectDefaults(dialect: Settings["dialect"]): Partial<Settings> {
  return dialect === "0.7" ? { allowedStartRules: ["*"] } : {};
}
