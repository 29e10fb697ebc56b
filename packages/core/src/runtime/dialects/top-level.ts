// What a grammar for PEG.js 0.7 or 0.8 gets in its top-level initializer.

/** What the grammar is like. The compiler decides each `if` on one of these. */
declare const peg$dialect: Record<"is07" | "keepsCall" | "hidesOffset" | "hidesRange", boolean>;

/** The `this` and the arguments of the running `parse`, which an old initializer could see. */
let peg$oldCall: peg$Value;

/** Besides "\n", the old versions end a line at "\r", U+2028 and U+2029, with or without a "\n" after them. */
function peg$oldLines(input = "") {
  const starts = [0];
  const lineBreak = /[\r\u2028\u2029]\n?|\n/g;
  for (let found; (found = lineBreak.exec(input));) starts.push(found.index + 1);
  return starts;
}

function peg$oldPlace(input = "", starts = [0], offset = 0) {
  let line = starts.length;
  for (let low = 1; low < line;) {
    const middle = (low + line) >> 1;
    if (Number(starts[middle]) > offset) line = middle;
    else low = middle + 1;
  }
  const start = Number(starts[line - 1]);
  const isPastPair = start > 0 && start < offset && input[start] === "\n" && input[start - 1] !== "\n";
  return { offset, line: Number(line), column: offset - start + (isPastPair ? 0 : 1) };
}

/** The object on which a property is set. For a primitive value that is a copy, which is thrown away. */
function peg$oldTarget(value: peg$Value): peg$Value {
  if (typeof value === "string") return { length: value.length };
  return typeof value === "number" || typeof value === "boolean" ? {} : value;
}

const peg$newParse = peg$parse;

/** `parse` as the old version had it: errors have a line and a column, `found` is the character there, and in 0.7 a string names the start rule. */
(peg$parse as unknown) = function (this: unknown, input: string, options: peg$Value) {
  try {
    if (peg$dialect.keepsCall)
      peg$oldCall = { self: this ?? { parse: peg$parse, SyntaxError: peg$SyntaxError }, arguments };
    if (peg$dialect.is07)
      return peg$newParse(input, typeof options === "string" ? { startRule: options } : (options ?? {}));
    else return peg$newParse(input, options);
  } catch (error) {
    if (error instanceof peg$SyntaxError && error.location && !("offset" in error)) {
      const { offset } = error.location.start;
      Object.assign(error, peg$oldPlace(input, peg$oldLines(input), offset), {
        found: input[offset] ?? null,
      });
    }
    throw error;
  } finally {
    if (peg$dialect.keepsCall) peg$oldCall = undefined;
  }
};
