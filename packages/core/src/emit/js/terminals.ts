import { ASCII, firstChars, NO_CHARS } from "../../ir/char-set.ts";
import type { CharClass, Literal, Terminal } from "../../ir/nodes.ts";
import { negate, terminalPattern } from "../char-tests.ts";
import { js, quote } from "../template.ts";
import type { Frame, Match, Site } from "./frame.ts";

/** Literals up to this length are compared in line. */
const MAX_UNROLLED = 2;

export function matchTerminal(node: Terminal, site: Site, frame: Frame): Match {
  const report = frame.context.report(node.isSuppressed ? [] : [node], "pos");
  if (takesCodePoint(node)) return matchCodePoint(node, site, frame);
  const length = node.kind === "literal" ? node.text.length : 1;
  const code = [
    site.fail.when(negate(terminalTest(node, frame)), report),
    length === 1 ? "pos++;" : `pos += ${length};`,
  ];
  if (node.kind === "literal" && !node.ignoreCase) return { code, value: quote(node.text) };
  return {
    code,
    value: length === 1 ? "peg$input.charAt(pos - 1)" : `peg$input.substring(pos - ${length}, pos)`,
    isFleeting: true,
  };
}

export function takesCodePoint(node: Terminal): node is CharClass {
  return node.kind === "class" && node.unicode && firstChars(node).possible > ASCII;
}

/** The condition for a terminal of fixed length to match at `pos`. */
export function terminalTest(node: Terminal, frame: Frame): string {
  if (node.kind === "any") return "pos < peg$input.length";
  if (frame.context.settings.optimize === "size") return shortTest(node);
  return node.kind === "class" ? frame.test(frame.context.chars.inClass(node)) : literalTest(node, frame);
}

/** Needs nothing from the runtime. */
function shortTest(node: Literal | CharClass): string {
  if (node.kind === "class") return `${terminalPattern(node)}.test(peg$input.charAt(pos))`;
  if (!node.ignoreCase) return `peg$input.startsWith(${quote(node.text)}, pos)`;
  return `peg$input.substring(pos, pos + ${node.text.length}).toLowerCase() === ${quote(node.text.toLowerCase())}`;
}

function literalTest(node: Literal, frame: Frame): string {
  const { runtime, chars } = frame.context;
  const { text, ignoreCase } = node;
  const { possible, certain } = firstChars(node);
  if (possible === certain) return frame.test(chars.inSet(certain));
  if (ignoreCase) {
    const isAscii = /^[\0-\x7f]*$/.test(text);
    return isAscii
      ? `${runtime.use("peg$startsWithFolded")}(pos, ${quote(text.toLowerCase())})`
      : shortTest(node);
  }
  if (text.length > MAX_UNROLLED) return `${runtime.use("peg$startsWith")}(pos, ${quote(text)})`;
  const unit = (char: string, index: number): string =>
    `${runtime.use("peg$codeAt")}(pos${index ? ` + ${index}` : ""}) === ${char.charCodeAt(0)}`;
  return text.split("").map(unit).join(" && ");
}

function matchCodePoint(node: CharClass, site: Site, frame: Frame): Match {
  const { runtime, chars } = frame.context;
  const [start, markStart] = frame.mark(site);
  const { certain } = firstChars(node);
  const slow = `${runtime.use("peg$matchCodePoint")}(pos, ${chars.pattern(node)})`;
  const beyond = `${frame.currentChar} < 128 ? -1 : ${slow}`;
  const end = certain === NO_CHARS ? beyond : `${frame.test(chars.inSet(certain))} ? pos + 1 : ${beyond}`;
  return {
    code: js`
      ${markStart}
      pos = ${end};
      ${site.fail.when("pos < 0", frame.context.report(node.isSuppressed ? [] : [node], start))}
    `,
    value: `peg$input.substring(${start}, pos)`,
    isFleeting: true,
  };
}
