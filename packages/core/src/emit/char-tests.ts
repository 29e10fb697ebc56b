// Conditions on character codes: comparisons for a few ranges, a table for more, and a regex only past ASCII.
import {
  ALL_CHARS,
  ASCII,
  BEYOND_ASCII,
  type CharSet,
  classFlags,
  classPattern,
  firstChars,
  NO_CHARS,
  rangesOf,
} from "../ir/char-set.ts";
import type { AnyChar, CharClass } from "../ir/nodes.ts";
import { concatenate, getOrCreate, memoize } from "../support/collections.ts";
import type { Runtime } from "./link/index.ts";
import { type Fragment, quote } from "./template.ts";

/** Writes a condition, given the expression for the code and a variable that it may keep the code in. */
export type CharTest = (code: string, scratch: () => string) => string;

const MAX_COMPARISONS = 3;

export class CharTests {
  readonly #runtime: Runtime;
  readonly #constants = new Map<string, string>();

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  readonly inSet = memoize((set: CharSet): CharTest => this.#choose(set));

  #choose(set: CharSet): CharTest {
    if (set === NO_CHARS) return () => "false";
    const ranges = rangesOf(set);
    const cost = (list: [number, number][]): number =>
      list.reduce((sum, [first, last]) => sum + (first === last || last === 128 ? 1 : 2), 0);

    if (cost(ranges) <= MAX_COMPARISONS) return joined(ranges.map(within), " || ");
    const gaps = rangesOf(ALL_CHARS & ~set);
    if (set & BEYOND_ASCII && cost(gaps) <= MAX_COMPARISONS) {
      // The end of the input is -1, which a gap that starts at 0 takes in for free.
      const bounded: [number, number][] = gaps[0]![0] === 0 ? gaps : [[0, -1], ...gaps];
      return joined(bounded.map(outside), " && ");
    }
    const table = this.#table(set);
    return (code) => `${this.#runtime.use("peg$inTable")}(${table}, ${code})`;
  }

  /** For a class of code units. */
  inClass(node: CharClass): CharTest {
    const { possible, certain } = firstChars(node);
    if (possible === certain) return this.inSet(possible);
    return (code) =>
      `${this.#runtime.use("peg$inClass")}(${this.#table(certain & ASCII)}, ${this.pattern(node)}, ${code})`;
  }

  pattern(node: CharClass): string {
    return this.#constant("peg$pattern", terminalPattern(node));
  }

  write(): Fragment {
    return [...this.#constants].map(([value, name]) => `const ${name} = ${value};`);
  }

  #table(set: CharSet): string {
    return this.#constant(
      "peg$table",
      `${this.#runtime.use("peg$charTable")}(${quote(String.fromCharCode(...concatenate(rangesOf(set))))})`,
    );
  }

  #constant(prefix: string, value: string): string {
    return getOrCreate(this.#constants, value, () => `${prefix}${this.#constants.size}`);
  }
}

export function terminalPattern(node: CharClass | AnyChar): string {
  if (node.kind === "any") return "/[^]/";
  // In Peggy a class with no parts never matches, even when inverted.
  return node.parts.length === 0 ? "/[]/" : `/${classPattern(node)}/${classFlags(node)}`;
}

/** Each `#` stands for the code. */
function within([first, last]: [number, number]): string {
  if (last === 128) return `# >= ${first}`;
  return first === last ? `# === ${first}` : `(# >= ${first} && # <= ${last})`;
}

function outside([first, last]: [number, number]): string {
  if (first === 0) return `# > ${last}`;
  return first === last ? `# !== ${first}` : `(# < ${first} || # > ${last})`;
}

function joined(tests: string[], operator: string): CharTest {
  const condition = tests.length === 1 ? tests[0]!.replace(/^\((.*)\)$/, "$1") : tests.join(operator);
  const [head, ...rest] = condition.split("#");
  return (code, scratch) => {
    const name = rest.length === 1 || !code.includes("(") ? code : scratch();
    return `${head}${name === code ? code : `(${name} = ${code})`}${rest.join(name)}`;
  };
}

export function negate(condition: string): string {
  if (/^(?:\w+|peg\$codeAt\(pos\)) === \d+$/.test(condition)) return condition.replace("===", "!==");
  return /&&|\|\||[<>=]/.test(condition) ? `!(${condition})` : `!${condition}`;
}
