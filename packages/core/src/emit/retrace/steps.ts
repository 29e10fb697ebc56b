// One expression of the outline, as a call of a function in runtime/retrace-steps.ts.
import { type Brackets, isQuote } from "../../analyze/grammar/brackets.ts";
import type { CharOutcomes } from "../../analyze/grammar/one-character.ts";
import type { Tokens } from "../../analyze/grammar/tokens.ts";
import { NO_CHARS, setPattern } from "../../ir/char-set.ts";
import type {
  Action,
  Bind,
  Bound,
  Call,
  Choice,
  Code,
  Expression,
  Fold,
  Repeat,
  Rule,
  Sequence,
} from "../../ir/nodes.ts";
import { descendants, isPicked } from "../../ir/walk.ts";
import type { Outline } from "../../normalize/outline.ts";
import { terminalPattern } from "../char-tests.ts";
import type { EmitContext } from "../context.ts";
import type { SnippetName } from "../link/index.ts";
import { quote } from "../template.ts";
import { groupKeywords } from "./keywords.ts";
import { ANY_CHARACTER, classPhrases, literalPhrase, type Phrase } from "./phrases.ts";
import { testsReserved } from "./reserved.ts";
import type { NeededCode, Values } from "./values.ts";

/** What all the rules of an outline are written with. */
export interface OutlineContext {
  context: EmitContext;
  outline: Outline;
  tokens: Tokens;
  needed: NeededCode;
  findBrackets(items: readonly Expression[]): Brackets | undefined;
  matchesKeywords(node: Expression): boolean;
  outcomes(node: Expression): CharOutcomes;
  mayCut(loop: Expression): boolean;
  refer(rule: Rule): { name: string; isDefined: boolean };
}

/** Where an expression stands. */
interface StepSite {
  /** Only in a phrase are tokens looked for, and in neither a blank nor a lookahead are blanks. */
  within: "phrase" | "token" | "blank" | "lookahead";
  wantsValue: boolean;
  /** The label that the nodes of its matches get. */
  label?: string | undefined;
}

/** A choice with fewer alternatives is as quick to try in turn. */
const MIN_DISPATCHED = 3;

export function writeSteps(body: Expression, top: StepSite, values: Values, shared: OutlineContext): string {
  const { context, outline, tokens, needed } = shared;
  const { runtime, userCode } = context;
  const { editor } = context.settings;
  const pos = `pos${runtime.type("number")}`;
  const NOTHING = `(${pos}) => pos`;
  const step = (name: SnippetName, ...args: unknown[]): string => `${runtime.use(name)}(${args.join(", ")})`;
  const all = (items: string[]): string => (items.length === 1 ? items[0]! : step("peg$stepAll", ...items));
  const token = (kind: string, inner: string): string =>
    step("peg$stepRule", `{ noun: "", kind: ${quote(kind)} }`, inner);
  const wording = (text: string, ignoreCase: boolean): unknown[] => [
    quote(text),
    ignoreCase,
    quote(literalPhrase(text).text),
  ];
  /** The slots of the innermost fold, for its value so far and its start. */
  let fold = { seed: {}, start: {} };

  function write(node: Expression, site: StepSite): string {
    const { within } = site;
    // The rule that a call leads to says for itself that it is a blank.
    if ((within === "phrase" || within === "token") && node.kind !== "call" && tokens.isBlank(node))
      return step("peg$stepRule", '{ noun: "", isBlank: true }', write(node, { ...site, within: "blank" }));
    if (editor && within === "blank" && tokens.looksLikeComment(node))
      return token("comment", writeNode(node, site));
    const kind = within === "phrase" && tokens.kindOf(node);
    return kind ? token(kind, writeNode(node, { ...site, within: "token" })) : writeNode(node, site);
  }

  function writeNode(node: Expression, site: StepSite): string {
    const giving = (steps: string, value: string): string =>
      site.wantsValue ? values.give(steps, value) : steps;
    const asText = (steps: string): string => giving(steps, "peg$input.substring(_start, _end)");
    switch (node.kind) {
      case "literal":
        return asText(step("peg$stepLiteral", ...wording(node.text, node.ignoreCase)));
      case "class":
      case "any": {
        const phrases = (node.kind === "any" ? [ANY_CHARACTER] : classPhrases(node)).map(writePhrase);
        return asText(
          step("peg$stepClass", terminalPattern(node), context.expectations.describe(node), ...phrases),
        );
      }
      case "constant":
        return giving(NOTHING, JSON.stringify(node.value));
      case "seed":
        return site.wantsValue ? giving(seed(site), values.slot(fold.seed)) : seed(site);
      case "sequence":
        return sequence(node, site);
      case "choice":
        return choice(node, site);
      case "repeat":
        return repeat(node, site);
      case "fold":
        return writeFold(node, site);
      case "lookahead": {
        const { negated, expression } = node;
        if (negated && expression.kind === "any") return giving(runtime.use("peg$stepEnd"), "undefined");
        const inner = write(expression, { within: "lookahead", wantsValue: false });
        return giving(
          step("peg$stepLookahead", negated, inner, negated && shared.matchesKeywords(expression)),
          "undefined",
        );
      }
      case "with": {
        const inner = write(node.expression, site);
        return node.code
          ? afterCode(node.code, step("peg$stepWith", inner, idOf(node.code)))
          : step("peg$stepWith", inner);
      }
      case "predicate": {
        const { code, negated } = node;
        const test = answer(
          code,
          negated ? "!result" : "!!result",
          code.labels.length > 0,
          testsReserved(code),
        );
        return giving(afterCode(code, test), "undefined");
      }
      case "action":
        return action(node, site);
      case "text":
        return asText(write(node.expression, { ...site, wantsValue: false }));
      case "bind":
        return bind(node, site);
      case "named":
      case "skippable":
        return write(node.expression, site);
      case "call":
        return call(node, site);
      case "foreign": {
        const recorded = step("peg$stepNumber", context.foreignId(node), -1);
        return editor
          ? step("peg$stepForeign", `(${pos}) => ${context.callLibrary(node, "pos")}`, recorded)
          : recorded;
      }
      case "recover":
        return step("peg$stepRecover", node.site, write(node.attempt, site));
      case "intrinsic":
        // A line that holds only blanks so far may be about to begin a block.
        if ("how" in node.operation && node.operation.how === "deeper")
          return `(${pos}) => (${runtime.use("peg$isIndented")}(pos, "deeper", peg$retrace.isCompleting) ? pos : -1)`;
        return `(${pos}) => (${context.intrinsicAsMatch(node)})`;
      case "held":
      case "report":
        throw new Error("The outline is taken before the optimizer runs");
    }
  }

  /** Code that is run has no recorded answer, and needs no key for one. */
  const idOf = (code: Code): number => userCode.answerId(code) ?? 0;

  const answer = (code: Code, test: string, ...flags: boolean[]): string =>
    step("peg$stepCode", idOf(code), `(result) => ${test}`, ...flags);

  /** `steps` take the answer of `code`, whose span is the empty one here. */
  const afterCode = (code: Code, steps: string): string =>
    editor ? all([values.run(NOTHING, code), steps]) : steps;

  function action({ expression, code, coversSeed }: Action, site: StepSite): string {
    const inner = write(expression, { ...site, wantsValue: false });
    const isRun = needed.blocks.has(code);
    const steps = values.run(inner, code, coversSeed && isRun ? values.slot(fold.start) : undefined);
    const { canFail, positions } = context.effects;
    if (!canFail(code) && !positions.moves(code.script)) return steps;
    return all([steps, answer(code, `result !== ${runtime.use("peg$FAILED")}`)]);
  }

  function bind({ label, expression }: Bind, site: StepSite): string {
    const isRead = needed.labels.has(label);
    const isNamed = editor && site.within === "phrase";
    // A call gets its label from `peg$stepBind` itself.
    const passed = isNamed && expression.kind !== "call" ? label.name : undefined;
    const inner = write(expression, { ...site, wantsValue: site.wantsValue || isRead, label: passed });
    const kept = isRead ? values.keep(inner, values.slot(label)) : inner;
    return isNamed ? step("peg$stepBind", quote(label.name), kept) : kept;
  }

  function call({ rule, labels }: Call, { label }: StepSite): string {
    const { name, isDefined } = shared.refer(rule);
    const passes = labels.some((each) => needed.labels.has(each));
    if (isDefined && !label && !passes) return name;
    if (!editor) return `(${pos}) => ${name}(pos)`;
    const given = labels.map((each) => (needed.labels.has(each) ? values.slot(each) : "undefined"));
    const pass = passes
      ? `${runtime.use("peg$passed")} = peg$retrace.runsCode ? [${given.join(", ")}] : undefined, `
      : "";
    return label
      ? `(${pos}) => (${pass}${name}(pos, ${quote(label)}))`
      : `(${pos}, label) => (${pass}${name}(pos, label))`;
  }

  function seed({ label }: StepSite): string {
    if (!editor) return NOTHING;
    return label
      ? `(${pos}) => ${runtime.use("peg$stepSeed")}(pos, ${quote(label)})`
      : runtime.use("peg$stepSeed");
  }

  function choice({ alternatives }: Choice, site: StepSite): string {
    const steps = alternatives.map((each) => write(each, site));
    if (!editor || steps.length < MIN_DISPATCHED) return step("peg$stepFirst", ...steps);
    const guards = alternatives
      .map(outline.firstChars)
      .map((chars) => (chars === undefined ? "undefined" : `/${setPattern(chars)}/`));
    return step("peg$stepDispatch", `[${guards.join(", ")}]`, ...steps);
  }

  function sequence(node: Sequence, site: StepSite): string {
    const slots = node.items.map((_, index) =>
      site.wantsValue && isPicked(node, index) ? values.slot() : undefined,
    );
    const writeItem = (index: number, within: StepSite["within"]): string => {
      const slot = slots[index];
      const label = isPicked(node, index) ? site.label : undefined;
      const steps = write(node.items[index]!, { within, wantsValue: slot !== undefined, label });
      return slot ? values.keep(steps, slot) : steps;
    };

    /** The steps for some of the items. A pair of brackets with its contents is one step, and so is a keyword. */
    function writeRange(from: number, to: number, within: StepSite["within"]): string[] {
      const items = node.items.slice(from, to);
      const brackets = shared.findBrackets(items);
      if (brackets) {
        const [first, last] = [from + brackets.first, from + brackets.last];
        const isString =
          within === "phrase" && isQuote(brackets) && !node.items.slice(first, last).some(tokens.nests);
        const inside = isString ? "token" : within;
        const enclosed = [
          writeItem(first, inside),
          ...writeRange(first + 1, last, inside),
          writeItem(last, inside),
        ];
        const pair = step("peg$stepBrackets", quote(brackets.open), quote(brackets.close), ...enclosed);
        return [
          ...writeRange(from, first, within),
          isString ? token("string", pair) : pair,
          ...writeRange(last + 1, to, within),
        ];
      }
      let index = from;
      return groupKeywords(items).map(({ items: group, keyword }) => {
        const matcher = all(group.map(() => writeItem(index++, within)));
        return keyword
          ? step("peg$stepWord", ...wording(keyword.text, keyword.ignoreCase), matcher)
          : matcher;
      });
    }
    const steps = all(writeRange(0, node.items.length, site.within));
    const picked = slots.filter(Boolean).join(", ");
    return site.wantsValue
      ? values.give(steps, typeof node.pick === "number" ? picked : `[${picked}]`)
      : steps;
  }

  /** See `peg$stepRepeat`. */
  function numberOf(loop: Repeat | Fold, isUncounted: boolean): number {
    return isUncounted && shared.mayCut(loop) ? (loop.checkpoint ?? -1) : -2;
  }

  function repeat(node: Repeat, site: StepSite): string {
    const bound = (value: Bound): unknown => {
      if (typeof value === "number") return value === Infinity ? runtime.global("Infinity") : value;
      const count = step("peg$stepNumber", idOf(value), 0);
      return editor ? `(${pos}) => (${values.run(NOTHING, value)}(pos), ${count}(pos))` : count;
    };
    const isUncounted = node.max === Infinity && (node.min === 0 || node.min === 1);
    const list = site.wantsValue ? values.slot() : undefined;
    let item = write(node.item, site);
    const run =
      editor && isUncounted && !node.delimiter && !list ? shared.outcomes(node.item).matchesIt : NO_CHARS;
    if (run !== NO_CHARS) item = step("peg$stepScan", `/${setPattern(run)}/`, item);
    if (list) item = values.after(item, `${list}.push(peg$value)`);
    const delimiter = node.delimiter
      ? [write(node.delimiter, { within: site.within, wantsValue: false })]
      : [];
    const min = node.min === null ? "undefined" : bound(node.min);
    const steps = step(
      "peg$stepRepeat",
      numberOf(node, isUncounted),
      min,
      bound(node.max),
      item,
      ...delimiter,
    );
    return list ? values.give(all([values.after(NOTHING, `${list} = []`), steps]), list) : steps;
  }

  function writeFold(node: Fold, site: StepSite): string {
    const own = { seed: {}, start: {} };
    const runsCode = descendants(node.step).some(
      (each) => each.kind === "action" && needed.blocks.has(each.code),
    );
    const part = (child: Expression): string =>
      site.wantsValue ? values.keep(write(child, site), values.slot(own.seed)) : write(child, site);
    const base = runsCode
      ? values.after(part(node.base), `${values.slot(own.start)} = _start`)
      : part(node.base);
    fold = own;
    const steps = node.isOnce
      ? all([base, step("peg$stepFirst", part(node.step), NOTHING)])
      : step("peg$stepFold", numberOf(node, true), base, part(node.step));
    return site.wantsValue ? values.give(steps, values.slot(own.seed)) : steps;
  }

  return write(body, top);
}

function writePhrase(phrase: Phrase): string {
  const fields = Object.entries(phrase).map(([key, value]) => `${key}: ${quote(value)}`);
  return `{ ${fields.join(", ")} }`;
}
