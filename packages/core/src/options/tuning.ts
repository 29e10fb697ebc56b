// All that the option `optimize` decides. No other part of the compiler asks whether a parser is for speed or for size.
import type { Settings } from "./options.ts";

export interface Tuning {
  /** Which rules are inlined. Sizes count nodes. */
  inlining: {
    /** A rule up to this size is copied to every use, as long as all the copies together add at most `growth`. */
    small: number;
    growth: number;
    /** A rule that is used once moves there, unless that makes the caller larger than this. */
    caller: number;
    /** The same for a recursive caller, whose variables take up stack for each level of the input. */
    recursiveCaller: number;
  };
  /** Whether the optimizer spends bytes: on guards, shared prefixes, last matches and copies of rules. */
  specializes: boolean;
  /** The number of nodes past which rules are written as bytecode. */
  bytecodeFrom: number;
  /** Whether one instance of the parser serves parse after parse, where the grammar's code allows that. */
  pools: boolean;
  /** Whether rules test characters by their codes, or else with the methods of strings and patterns. */
  testsCodes: boolean;
  /** Whether a rule with a value returns it, and leaves its end in a variable. See emit/js/returns.ts. */
  returnsValues: boolean;
  /** Whether failures are kept only in a second match, of input that has failed. See emit/rematch.ts. */
  rematches: boolean;
  /** The `small` runtime keeps results and failures in fewer lines of code. */
  runtime: "fast" | "small";
}

export const TUNINGS: Record<Settings["optimize"], Tuning> = {
  speed: {
    inlining: { small: 5, growth: 24, caller: 120, recursiveCaller: 30 },
    specializes: true,
    bytecodeFrom: Infinity,
    pools: true,
    testsCodes: true,
    returnsValues: true,
    rematches: true,
    runtime: "fast",
  },
  size: {
    inlining: { small: 1, growth: 0, caller: 2000, recursiveCaller: 2000 },
    specializes: false,
    // Here bytecode has paid for its interpreter, in minified and gzipped bytes.
    bytecodeFrom: 50,
    pools: false,
    testsCodes: false,
    returnsValues: false,
    rematches: false,
    runtime: "small",
  },
};
