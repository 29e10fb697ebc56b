// Conditions on the code of a character, as runtime/characters.ts gives it.
import {
  ALL_CHARS,
  BEYOND_ASCII,
  type CharSet,
  classFlags,
  classPattern,
  NO_CHARS,
  rangesOf,
  firstChars,
} from "../ir/char-set.ts";
import type { AnyChar, CharClass } from "../ir/nodes.ts";
import { getOrCreate, memoize } from "../support/collections.ts";
import type { Runtime } from "./link/index.ts";
import { type Fragment, PURE } from "./template.ts";

/** An expression, and its negation. */
export interface Condition {
  holds: string;
  fails: string;
}

export const isTrue = (operand: string): Condition => ({ holds: operand, fails: `!${operand}` });

export const equals = (left: string, right: string | number): Condition => ({
  holds: `${left} === ${right}`,
  fails: `${left} !== ${right}`,
});

export function allOf(conditions: Condition[]): Condition {
  return {
    holds: conditions.map(({ holds }) => holds).join(" && "),
    fails: conditions.map(({ fails }) => fails).join(" || "),
  };
}

const END_OF_INPUT = 129;
const SETS_IN_A_TABLE = 8;

export class CharTests {
  readonly #runtime: Runtime;
  /** The sets that are looked up in a table. */
  readonly #sets: CharSet[] = [];
  readonly #patterns = new Map<string, string>();

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  inSet(set: CharSet, code: string): Condition {
    return this.#testFor(set)(code);
  }

  readonly #testFor = memoize((set: CharSet): ((code: string) => Condition) => {
    if (set === NO_CHARS) return () => ({ holds: "false", fails: "true" });
    if (set === ALL_CHARS)
      return (code) => ({ holds: `${code} < ${END_OF_INPUT}`, fails: `!(${code} < ${END_OF_INPUT})` });
    const ranges = rangesOf(set).flat();
    if (ranges[0] === ranges.at(-1)) return (code) => equals(code, ranges[0]!);
    const index = this.#sets.push(set) - 1;
    const [table, bit] = [`peg$sets${Math.floor(index / SETS_IN_A_TABLE)}`, 1 << (index % SETS_IN_A_TABLE)];
    this.#runtime.use("peg$charSets");
    const asserted = this.#runtime.language === "ts" ? "!" : "";
    return (code) => ({
      holds: `${table}[${code}]${asserted} & ${bit}`,
      fails: `!(${table}[${code}]${asserted} & ${bit})`,
    });
  });

  /** The test for a class of code units. A regular expression decides only beyond ASCII. */
  inClass(node: CharClass, code: string): Condition {
    const { possible, certain } = firstChars(node);
    if (possible === certain) return this.inSet(possible, code);
    const beyond = `${this.inSet(BEYOND_ASCII, code).holds} && ${this.pattern(node)}.test(peg$input.charAt(pos))`;
    return isTrue(
      certain === NO_CHARS ? `(${beyond})` : `(${this.inSet(certain, code).holds} || (${beyond}))`,
    );
  }

  pattern(node: CharClass): string {
    return getOrCreate(this.#patterns, terminalPattern(node), () => `peg$pattern${this.#patterns.size}`);
  }

  write(): Fragment {
    const tables = Array.from({ length: Math.ceil(this.#sets.length / SETS_IN_A_TABLE) }, (_, table) => {
      const sets = this.#sets.slice(table * SETS_IN_A_TABLE, (table + 1) * SETS_IN_A_TABLE);
      return `const peg$sets${table} = ${PURE} peg$charSets([${tableEntries(sets).join()}]);`;
    });
    return [tables, [...this.#patterns].map(([source, name]) => `const ${name} = ${source};`)];
  }
}

/** For each code up to the last one in any set, a bit for each set that has it. */
function tableEntries(sets: CharSet[]): Uint8Array {
  const entries = new Uint8Array(END_OF_INPUT);
  sets.forEach((set, bit) => {
    for (const [low, high] of rangesOf(set))
      for (let code = low; code <= high; code++) entries[code]! |= 1 << bit;
  });
  return entries.subarray(0, entries.findLastIndex(Boolean) + 1);
}

export function terminalPattern(node: CharClass | AnyChar): string {
  if (node.kind === "any") return "/[^]/";
  // In Peggy a class with no parts never matches, even when inverted.
  return node.parts.length === 0 ? "/[]/" : `/${classPattern(node)}/${classFlags(node)}`;
}
