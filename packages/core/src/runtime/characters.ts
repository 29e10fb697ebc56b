/** -1 at the end. Reading past it would make the engine give up its fast code. */
function peg$codeAt(pos: number): number {
  return pos < peg$input.length ? peg$input.charCodeAt(pos) : -1;
}

/**
 * From the first and last character of each range. Indexed by code + 1, so that the end of the input has an entry;
 * the last one is for all that is beyond ASCII.
 */
function peg$charTable(ranges: string): Uint8Array {
  const table = new Uint8Array(130);
  for (let at = 0; at < ranges.length; at += 2)
    table.fill(1, ranges.charCodeAt(at) + 1, ranges.charCodeAt(at + 1) + 2);
  return table;
}

function peg$inTable(table: Uint8Array, code: number): boolean {
  return table[code < 128 ? code + 1 : 129] === 1;
}

/** For a class that is listed in the table as far as ASCII goes. */
function peg$inClass(table: Uint8Array, pattern: RegExp, code: number): boolean {
  return code < 128 ? table[code + 1] === 1 : pattern.test(String.fromCharCode(code));
}

/** The position after one code point that `pattern` matches, or -1. */
function peg$matchCodePoint(pos: number, pattern: RegExp): number {
  const char = pos < peg$input.length ? String.fromCodePoint(peg$input.codePointAt(pos)!) : "";
  return pattern.test(char) ? pos + char.length : -1;
}

function peg$startsWith(pos: number, text: string): boolean {
  for (let index = 0; index < text.length; index++)
    if (peg$codeAt(pos + index) !== text.charCodeAt(index)) return false;
  return true;
}

/** `lower` is ASCII in lower case, which the Kelvin sign turns into as well. */
function peg$startsWithFolded(pos: number, lower: string): boolean {
  for (let index = 0; index < lower.length; index++) {
    const code = peg$codeAt(pos + index);
    if ((code >= 65 && code <= 90 ? code + 32 : code === 8490 ? 107 : code) !== lower.charCodeAt(index))
      return false;
  }
  return true;
}
