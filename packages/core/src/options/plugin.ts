// Peggy's plugin protocol, for the stages that work on the syntax tree.
import type { Note } from "../diagnostics/diagnostic.ts";
import type { Problem } from "../diagnostics/grammar-error.ts";
import type { Grammar } from "../syntax/ast.ts";
import type { LocationRange } from "../support/location.ts";

export interface Plugin {
  /** Names the plugin in messages. */
  name?: string;
  /** `options` are the caller's, and may be changed. */
  use(config: PluginConfig, options: Record<string, unknown>): void;
}

export interface PluginConfig {
  parser: {
    parse(text: string, options?: { grammarSource?: unknown; reservedWords?: readonly string[] }): Grammar;
  };
  passes: Record<Stage, Pass[]>;
  reservedWords: string[];
}

export type Stage = "prepare" | "check" | "transform" | "semantic" | "generate";

export type Pass = (grammar: Grammar, options: Record<string, unknown>, session: Session) => void;

type Reporter = (message: string, location?: LocationRange, notes?: Note[]) => void;

export interface Session {
  stage: Stage;
  /** How many errors the plugins' passes have reported. */
  errors: number;
  /** All that they have reported. */
  problems: Problem[];
  error: Reporter;
  warning: Reporter;
  info: Reporter;
}
