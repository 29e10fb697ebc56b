// A regular expression of one character, as the parts of a grammar's class.
import type { ast } from "@pegsmith/core";
import type { ClassSpelling } from "./shape.ts";

const ESCAPE = String.raw`\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c\w|(?=c)|[0-3][0-7]{0,2}|[4-7][0-7]?|[^])`;
const ATOMS = new RegExp(`${ESCAPE}|[^]`, "g");
const UNICODE_ATOMS = new RegExp(
  String.raw`\\[pPu]\{[^}]*\}|\\u[dD][89abAB]..\\u[dD][c-fC-F]..|${ESCAPE}|[^]`,
  "gu",
);
const CONTROLS: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** The ranges of each shorthand in ascending order, as pairs of a first and a last character. */
const SHORTHANDS: Record<string, string> = {
  d: "09",
  w: "09AZ__az",
  s: "\t\r  \xa0\xa0\u1680\u1680\u2000\u200a\u2028\u2029\u202f\u202f\u205f\u205f\u3000\u3000\ufeff\ufeff",
};

/** Under the flags `iu`, the long s and the Kelvin sign are `s` and `k`, so `\W` has to leave them out too. */
const FOLDED_WORD = `${SHORTHANDS.w}\u017f\u017f\u212a\u212a`;

export function parseClass(pattern: RegExp): ClassSpelling {
  const { source, ignoreCase, unicode } = pattern;
  const atoms: string[] = source.match(unicode ? UNICODE_ATOMS : ATOMS)!;
  const everything: ast.ClassPart = ["\0", unicode ? "\u{10ffff}" : "\uffff"];
  const spell = (parts: ast.ClassPart[], inverted = false): ClassSpelling =>
    inverted && parts.length === 0 ? spell([everything]) : { parts, inverted, ignoreCase, unicode };

  if (pattern.flags.includes("v"))
    throw new TypeError(`${pattern} has the flag v, which a class cannot have. Use the flag u.`);
  if (source === ".") return spell(pattern.dotAll ? [] : [..."\n\r\u2028\u2029"], true);
  if (/^\\[DSW]$/.test(source)) return spell(partsOf(source.toLowerCase(), pattern), true);
  if (atoms.length === 1 && !/^([$^|]|\\[bB])$/.test(source)) return spell(partsOf(source, pattern));
  if (atoms[0] !== "[" || atoms.indexOf("]") !== atoms.length - 1)
    throw new TypeError(
      `${pattern} is not one character class. Build it with seq(), or() and multi(), or make it a token of a lexer().`,
    );

  const inverted = atoms[1] === "^";
  const parts: ast.ClassPart[] = [];
  for (let at = inverted ? 2 : 1; at < atoms.length - 1; at++) {
    const isRange = atoms[at + 1] === "-" && at + 3 < atoms.length;
    const own = atoms.slice(at, isRange ? at + 3 : at + 1).flatMap((atom) => partsOf(atom, pattern));
    // Beside a shorthand, a dash is only a dash.
    if (isRange && own.length === 3 && own.every((part) => typeof part === "string"))
      parts.push([own[0]!, own[2]!]);
    else parts.push(...own);
    if (isRange) at += 2;
  }
  return spell(parts, inverted);
}

function partsOf(atom: string, { ignoreCase, unicode }: RegExp): ast.ClassPart[] {
  if (atom.length === 1 || !atom.startsWith("\\")) return [atom];
  const [letter, rest] = [atom[1]!, atom.slice(2)];
  const shorthand = letter === "W" && ignoreCase && unicode ? FOLDED_WORD : SHORTHANDS[letter.toLowerCase()];
  if (shorthand) {
    let bounds = Array.from(shorthand, (char) => char.charCodeAt(0));
    if (letter < "a")
      bounds = [0, ...bounds.map((code, at) => code + (at % 2 ? 1 : -1)), unicode ? 0x10ffff : 0xffff];
    return bounds.flatMap((code, at): ast.ClassPart[] => {
      if (at % 2) return [];
      const [first, last] = [String.fromCodePoint(code), String.fromCodePoint(bounds[at + 1]!)];
      return [first === last ? first : [first, last]];
    });
  }
  if (/\d/.test(letter) && letter < "8") return [String.fromCharCode(parseInt(atom.slice(1), 8))];
  if (rest === "") return [CONTROLS[letter] ?? letter];
  if (letter === "c") return [String.fromCharCode(rest.charCodeAt(0) % 32)];
  if (/p/i.test(letter))
    return [{ type: "classEscape", value: atom.slice(1), unicode: true } as ast.ClassEscape];
  return [String.fromCodePoint(...rest.match(/[\da-f]+/gi)!.map((digits) => parseInt(digits, 16)))];
}
