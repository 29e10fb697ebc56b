// Rules read the input as bytes, which is much faster than reading a string. There is one byte for each code unit, so
// offsets stay the same: an ASCII character is itself, any other is 128, and 129 marks the end.

/**
 * `spare` is for the next instance of the parser. `lent` holds the bytes of `lentInput` for a calling parser, which may
 * come back for every token of one input, until the current job ends.
 */
const peg$buffers: { spare?: Uint8Array; lent?: Uint8Array; lentInput?: string; encoder?: peg$Value } = {};

/** The size of the first buffer, and of the largest buffer that is kept after a parse. */
const peg$KEPT_BYTES = 65536;

/**
 * Until `bytes` is first replaced, engines compile its address and length into the rules. They track replacements by
 * class, so each parser has its own: with an object literal, one parser's long input would slow down all the others.
 */
class peg$Buffer {
  declare bytes: Uint8Array;

  constructor() {
    this.bytes = peg$buffers.spare || new Uint8Array(peg$KEPT_BYTES);
    peg$buffers.spare = new Uint8Array(0);
  }
}

const peg$buffer = new peg$Buffer();

/** The encoder's result serves only for a chunk in which every character takes one byte. */
const peg$CHUNK = 4096;

function peg$encode(input: string, bytes: Uint8Array): Uint8Array {
  const { length } = input;
  // The first use of an encoder can take milliseconds, which a short input would never win back.
  const Encoder = length > 255 && typeof input === "string" && (globalThis as peg$Value).TextEncoder;
  const encoder = Encoder && (peg$buffers.encoder || (peg$buffers.encoder = new Encoder()));
  for (let at = 0; at < length;) {
    const end = Math.min(at + peg$CHUNK, length);
    if (encoder && encoder.encodeInto(input.slice(at, end), bytes.subarray(at, end)).read === end - at)
      at = end;
    else for (; at < end; at++) bytes[at] = Math.min(input.charCodeAt(at), 128);
  }
  bytes[length] = 129;
  return bytes;
}

function peg$loadBytes(pos: number): void {
  const buffers = peg$buffers;
  const { length } = peg$input;
  if (!peg$options.peg$library) {
    if (peg$buffer.bytes.length <= length) peg$buffer.bytes = new Uint8Array(length + 64);
    peg$encode(peg$input, peg$buffer.bytes);
  } else {
    if (buffers.lentInput !== peg$input) {
      buffers.lent = peg$encode((buffers.lentInput = peg$input), new Uint8Array(length + 64));
      void Promise.resolve().then(() => (buffers.lent = buffers.lentInput = undefined));
    }
    peg$buffer.bytes = buffers.lent!;
  }
  if (pos > length) peg$buffer.bytes[pos] = 129;
}

function peg$releaseBytes(): void {
  if (peg$buffer.bytes.length > peg$KEPT_BYTES) peg$buffer.bytes = new Uint8Array(0);
  if (peg$with.spareBytes) peg$buffers.spare = peg$buffer.bytes;
}

/**
 * Reads a character's code from the string instead of the bytes, for a grammar whose code can move the position or
 * replace the input.
 */
function peg$codeAt(pos: number): number {
  return pos < peg$input.length ? Math.min(peg$input.charCodeAt(pos), 128) : 129;
}

/** Up to eight sets of codes, one for each bit. With 256 entries, the engine knows that every byte is an index. */
function peg$charSets(entries: number[]): Uint8Array {
  const table = new Uint8Array(256);
  table.set(entries);
  return table;
}

/** The position after one code point that `pattern` matches, or -1. */
function peg$matchCodePoint(pos: number, pattern: RegExp): number {
  const char = pos < peg$input.length ? String.fromCodePoint(peg$input.codePointAt(pos)!) : "";
  return pattern.test(char) ? pos + char.length : -1;
}

/** `text` is ASCII. The end mark matches none of it, so nothing is read past the end, which would slow the engine down. */
function peg$startsWith(text: string, pos: number): boolean {
  for (let index = 0; index < text.length; index++) {
    let code: number;
    if (peg$with.bytes) code = peg$buffer.bytes[pos + index]!;
    else code = peg$codeAt(pos + index);
    if (code !== text.charCodeAt(index)) return false;
  }
  return true;
}

/** `lower` is lower-case ASCII. The Kelvin sign (8490) matches "k" too, since that is its lower case. */
function peg$startsWithFolded(lower: string, pos: number): boolean {
  for (let index = 0; index < lower.length; index++) {
    let code: number;
    if (peg$with.bytes) code = peg$buffer.bytes[pos + index]!;
    else code = peg$codeAt(pos + index);
    if (code >= 65 && code <= 90) code += 32;
    else if (code === 128 && peg$input.charCodeAt(pos + index) === 8490) code = 107;
    if (code !== lower.charCodeAt(index)) return false;
  }
  return true;
}
