import {
  ALL_CHARS,
  ASCII,
  BEYOND_ASCII,
  charRange,
  type CharSet,
  firstChars,
  isSubset,
  NO_CHARS,
  onlyChar,
} from "../../ir/char-set.ts";
import type { CharClass, Literal, Terminal } from "../../ir/nodes.ts";
import { allOf, type Condition, equals, isTrue, terminalPattern } from "../char-tests.ts";
import { js, quote } from "../template.ts";
import type { Frame, Match, Site } from "./frame.ts";

/**
 * A literal with this many characters to compare has them compared in line. A longer one has only its first: most tries
 * fail there, and the rest costs fewer bytes in a loop.
 */
const MAX_INLINE = 2;

export function matchTerminal(node: Terminal, site: Site, frame: Frame): Match {
  const { chars = ALL_CHARS } = site;
  const isKnown = site.chars !== undefined && isSubset(chars, firstChars(node).certain);
  if (takesCodePoint(node) && !isKnown) return matchCodePoint(node, site, frame);
  const length = node.kind === "literal" ? node.text.length : 1;
  const test =
    !isKnown && site.fail.when(terminalTest(node, frame, site.chars).fails, frame.reportFailure(node));
  const code = [test, length === 1 ? "pos++;" : `pos += ${length};`];

  const text =
    node.kind === "literal" && !node.ignoreCase ? node.text : isKnown ? onlyChar(chars) : undefined;
  if (text !== undefined) return { code, value: quote(text), isString: true };
  const value = length === 1 ? "peg$input.charAt(pos - 1)" : `peg$input.substring(pos - ${length}, pos)`;
  return { code, value, isFleeting: true, isString: true };
}

export function takesCodePoint(node: Terminal): node is CharClass {
  return node.kind === "class" && node.unicode && firstChars(node).possible > ASCII;
}

/** The condition for a terminal of fixed length to match at `pos`, where the character is known to be in `known`. */
export function terminalTest(node: Terminal, frame: Frame, known?: CharSet): Condition {
  const { tuning, chars } = frame.context;
  if (!tuning.testsCodes) return shortTest(node);
  if (node.kind === "any") return frame.isAt(ALL_CHARS);
  return node.kind === "class" ? chars.inClass(node, frame.codeAt()) : literalTest(node, frame, known);
}

/** A short test for a terminal, which needs nothing from the runtime. */
function shortTest(node: Terminal): Condition {
  if (node.kind === "any") return { holds: "pos < peg$input.length", fails: "pos >= peg$input.length" };
  if (node.kind === "class") return isTrue(`${terminalPattern(node)}.test(peg$input.charAt(pos))`);
  if (!node.ignoreCase) return isTrue(`peg$input.startsWith(${quote(node.text)}, pos)`);
  return equals(
    `peg$input.substring(pos, pos + ${node.text.length}).toLowerCase()`,
    quote(node.text.toLowerCase()),
  );
}

function literalTest(node: Literal, frame: Frame, known: CharSet | undefined): Condition {
  const { runtime } = frame.context;
  const { text, ignoreCase } = node;
  const isAscii = !/[\x80-\uffff]/.test(text);
  if (ignoreCase && !isAscii) return shortTest(node);

  const setAt = (index: number): CharSet =>
    ignoreCase
      ? firstChars({ ...node, text: text.charAt(index) }).possible
      : charRange(text.charCodeAt(index));
  const first = known !== undefined && isSubset(known, setAt(0)) ? 1 : 0;
  const end = text.length <= first + MAX_INLINE ? text.length : 1;
  const tests: Condition[] = [];
  let isDecided = end === text.length;
  for (let index = 0; index < end; index++) {
    const set = setAt(index);
    if (index >= first) tests.push(frame.isAt(set, index));
    // One code stands for all the characters beyond ASCII.
    if (set & BEYOND_ASCII) isDecided = false;
  }
  if (isDecided && tests.length > 0) return allOf(tests);
  if (!isAscii) return allOf([...tests, shortTest(node)]);
  const compare = runtime.use(ignoreCase ? "peg$startsWithFolded" : "peg$startsWith");
  return allOf([...tests, isTrue(`${compare}(${quote(ignoreCase ? text.toLowerCase() : text)}, pos)`)]);
}

function matchCodePoint(node: CharClass, site: Site, frame: Frame): Match {
  const { runtime, chars } = frame.context;
  const [start, markStart] = frame.mark(site);
  const { certain } = firstChars(node);
  const slow = `${runtime.use("peg$matchCodePoint")}(pos, ${chars.pattern(node)})`;
  const beyond = `${frame.isAt(BEYOND_ASCII).holds} ? ${slow} : -1`;
  const end = certain === NO_CHARS ? beyond : `${frame.isAt(certain).holds} ? pos + 1 : ${beyond}`;
  return {
    code: js`
      ${markStart}
      pos = ${end};
      ${site.fail.when("pos < 0", frame.reportFailure(node, start))}
    `,
    value: `peg$input.substring(${start}, pos)`,
    isFleeting: true,
    isString: true,
  };
}
