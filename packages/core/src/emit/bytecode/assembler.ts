// Turns instructions into the string and the constants that `peg$decode` reads.
import { numbering } from "../../support/collections.ts";
import type { Instruction } from "../link/index.ts";
import type { Fragment } from "../template.ts";

/** An instruction's name, as in runtime/machine.ts, or an operand. */
export type Word =
  | Instruction
  | number
  /** The source of a constant. */
  | { constant: string }
  /** An entry of `peg$functions`. Words with equal keys share one entry. */
  | { key: unknown; write(): Fragment };

export const constant = (source: string): Word => ({ constant: source });

export const when = (condition: unknown, ...words: Word[]): Word[] => (condition ? words : []);

export interface Assembly {
  bytecode: string[];
  constants: string[];
  functions: Fragment[];
  /** The instructions that are used, by opcode. */
  instructions: Instruction[];
}

const FIRST_CHAR = "#".charCodeAt(0);
const MAX_SMALL = "{".charCodeAt(0) - FIRST_CHAR;

export function assemble(rules: Word[][]): Assembly {
  const instructions = [...new Set(rules.flat().filter((word) => typeof word === "string"))];
  const constants: string[] = [];
  const functions: Fragment[] = [];
  const functionIndex = numbering<unknown>();

  function encode(word: Word): string {
    if (typeof word === "string") return encode(instructions.indexOf(word));
    if (typeof word === "number")
      return word <= MAX_SMALL ? String.fromCharCode(FIRST_CHAR + word) : encode({ constant: String(word) });
    // "~" and "}" stand for the next entry of their lists.
    if ("constant" in word) {
      constants.push(word.constant);
      return "~";
    }
    const index = functionIndex(word.key);
    if (index < functions.length) return encode(index);
    functions.push(word.write());
    return "}";
  }
  return { bytecode: rules.map((words) => words.map(encode).join("")), constants, functions, instructions };
}
