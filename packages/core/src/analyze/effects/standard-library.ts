// What the standard library's functions do.
import { words } from "../../support/text.ts";

export interface Builtin {
  /**
   * - `primitive`
   * - `copy`: a new object, holding what the receiver and arguments hold, and what a callback gave
   * - `mapped`: a new object, holding only what a callback gave
   * - `flat`: a new object, holding anything that the receiver, arguments or a callback's result lead to
   * - `element`: something that the receiver holds
   * - `receiver`
   * - `accumulator`: what `reduce` gives
   * - `iterator`: like `flat`, but reading it changes it
   */
  gives: "primitive" | "copy" | "mapped" | "flat" | "element" | "receiver" | "accumulator" | "iterator";
  /** The function changes its receiver. A static function's receiver is its first argument. */
  mutates?: boolean;
  /** The function throws on purpose, so a grammar may rely on it to reject input. */
  throws?: boolean;
  /** The function may run code that its arguments bring: callbacks, iterators, or the methods of a pattern. */
  callsBack?: boolean;
}

function table(entries: [string, Builtin][]): Map<string, Builtin> {
  return new Map(entries.flatMap(([names, builtin]) => words(names).map((name) => [name, builtin] as const)));
}

/** The methods of strings, numbers, arrays, maps, sets and regular expressions. */
export const METHODS = table([
  [
    `charAt charCodeAt codePointAt endsWith has hasOwnProperty includes indexOf join lastIndexOf localeCompare
     padEnd padStart startsWith substr substring toLocaleLowerCase toLocaleUpperCase toLowerCase toString
     toUpperCase toWellFormed isWellFormed trim trimEnd trimLeft trimRight trimStart`,
    { gives: "primitive" },
  ],
  ["normalize repeat toExponential toFixed toPrecision", { gives: "primitive", throws: true }],
  [
    "every findIndex findLastIndex forEach replace replaceAll search some",
    { gives: "primitive", callsBack: true },
  ],
  ["concat slice toReversed toSpliced with", { gives: "copy" }],
  ["filter toSorted", { gives: "copy", callsBack: true }],
  ["map match split", { gives: "mapped", callsBack: true }],
  ["flat", { gives: "flat" }],
  ["flatMap", { gives: "flat", callsBack: true }],
  ["at get", { gives: "element" }],
  ["find findLast", { gives: "element", callsBack: true }],
  ["reduce reduceRight", { gives: "accumulator", callsBack: true }],
  ["entries keys values", { gives: "iterator" }],
  ["matchAll", { gives: "iterator", callsBack: true }],
  ["clear delete push test unshift", { gives: "primitive", mutates: true }],
  ["exec splice", { gives: "copy", mutates: true }],
  ["pop shift", { gives: "element", mutates: true }],
  ["add copyWithin fill reverse set", { gives: "receiver", mutates: true }],
  ["sort", { gives: "receiver", mutates: true, callsBack: true }],
]);

/** The methods that move an array's items about, or hand them to a callback, and never look inside one. */
export const PASSES_ITEMS_ON = new Set(
  words("at concat every filter find forEach map pop push reduce reduceRight reverse shift some unshift"),
);

/** Global functions and constructors, by their path. */
export const FUNCTIONS = table([
  [
    `Array.isArray Boolean Number Number.isFinite Number.isInteger Number.isNaN Number.isSafeInteger
     Number.parseFloat Number.parseInt Object.hasOwn Object.is String String.fromCharCode Date.UTC Date.parse
     escape isFinite isNaN parseFloat parseInt unescape`,
    { gives: "primitive" },
  ],
  [
    `abs acos asin atan atan2 cbrt ceil clz32 cos cosh exp expm1 floor fround hypot imul log log10 log1p log2 max min
     pow round sign sin sinh sqrt tan tanh trunc`.replace(/\w+/g, "Math.$&"),
    { gives: "primitive" },
  ],
  [
    "BigInt String.fromCodePoint decodeURI decodeURIComponent encodeURI encodeURIComponent",
    { gives: "primitive", throws: true },
  ],
  ["JSON.stringify", { gives: "primitive", callsBack: true }],
  ["Object.getOwnPropertyNames Object.keys", { gives: "mapped" }],
  ["Array Array.of Error Object.create Object.values RangeError SyntaxError TypeError", { gives: "copy" }],
  ["RegExp", { gives: "mapped", throws: true }],
  ["JSON.parse", { gives: "flat", throws: true, callsBack: true }],
  ["Object.entries", { gives: "flat" }],
  ["structuredClone", { gives: "flat", throws: true }],
  ["Array.from Map Map.groupBy Object.fromEntries Object.groupBy Set", { gives: "flat", callsBack: true }],
  ["Object.assign Object.freeze", { gives: "receiver", mutates: true }],
]);

export const GLOBAL_OBJECTS = new Set([...FUNCTIONS.keys()].map((path) => path.split(".")[0]!));
export const GLOBAL_PRIMITIVES = new Set(words("undefined NaN Infinity"));
