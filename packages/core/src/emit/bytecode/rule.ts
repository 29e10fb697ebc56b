// A rule as instructions for runtime/machine.ts.
import type { Action, Code, Expression, Label, Recover, Rule, Sequence, Terminal } from "../../ir/nodes.ts";
import { terminalPattern } from "../char-tests.ts";
import type { EmitContext } from "../context.ts";
import { constant, when, type Word } from "./assembler.ts";
import { compileFold, compileRepeat, type Machine } from "./loops.ts";
import { type Slot, Stack } from "./stack.ts";

export interface Linkage {
  /** The instructions that call a rule which takes no labels. */
  call(rule: Rule): Word[];
  /** The rule as an entry of `peg$functions`. */
  functionOf(rule: Rule): Word;
  /** The entry of `peg$functions` for the table in which the rule memoizes its own results, if the rule has a table. */
  tableOf(rule: Rule): Word | undefined;
  /** The entry for any other function that is called as a rule is, made from the source of the function's result. */
  native(source: string): Word;
  recover(node: Recover): Word;
}

export function compileRule(rule: Rule, context: EmitContext, linkage: Linkage): Word[] {
  const stack = new Stack(rule.parameters);
  const machine: Machine = { stack, match, run, fold: { start: {}, seed: {} } };

  function match(node: Expression, wantsValue: boolean): Word[] {
    return stack.scoped(() => open(node, wantsValue));
  }

  /** Like `match`, but the labels that `node` binds stay on the stack. */
  function open(node: Expression, wantsValue: boolean): Word[] {
    switch (node.kind) {
      case "literal":
      case "class":
      case "any":
        return terminal(node);
      case "constant":
        return giving(wantsValue, JSON.stringify(node.value));
      case "sequence":
        return sequence(node, wantsValue);
      case "choice":
        return orderedChoice(node.alternatives.map((alternative) => match(alternative, wantsValue)));
      case "repeat":
        return stack.scoped(() => compileRepeat(node, wantsValue, machine));
      case "fold":
        return stack.scoped(() => compileFold(node, machine));
      case "seed":
        return wantsValue ? stack.get(machine.fold.seed) : [];
      case "lookahead": {
        const fails = not(match(node.expression, false), node.needsNoMuting ? "try" : "tryMuted");
        return [...(node.negated ? fails : not(fails, "try")), ...giving(wantsValue, "undefined")];
      }
      case "named": {
        const body = match(node.expression, wantsValue);
        if (node.needsNoMuting && node.isSuppressed) return body;
        const failure: Word[] = node.isSuppressed
          ? ["fail"]
          : ["failAs", constant(context.expectations.describe(node))];
        return [...attempt(node.needsNoMuting ? "try" : "tryMuted", body, failure.length), ...failure];
      }
      case "skippable": {
        const branch = context.nextBranch();
        const enter = [...stack.push("enterBranch"), branch];
        return [...enter, ...match(node.expression, wantsValue), ...stack.pop("leaveBranch"), branch];
      }
      case "text":
        return stack.slice(() => match(node.expression, false));
      case "bind":
        return [...match(node.expression, true), ...stack.push("push", node.label)];
      case "action":
        return stack.scoped((floor) => action(node, floor));
      case "with": {
        const { code, expression } = node;
        const step = (call: string): Word[] => invoke(linkage.native(`(${call}, pos)`), []);
        const leave = step(`${context.runtime.use("peg$leaveState")}()`);
        const enter = code
          ? [...step(`${context.runtime.use("peg$enterState")}()`), ...runHere(code)]
          : step(`${context.runtime.use("peg$enterBlock")}(pos)`);
        const body = [...match(expression, wantsValue), ...stack.push("push"), ...leave, ...stack.pop("pop")];
        return [...enter, ...orderedChoice([body, [...leave, "fail"]])];
      }
      case "predicate":
        return [
          ...runHere(node.code),
          node.negated ? "isFalse" : "isTrue",
          ...giving(wantsValue, "undefined"),
        ];
      case "call":
        return node.labels.length === 0
          ? linkage.call(node.rule)
          : invoke(linkage.functionOf(node.rule), node.labels);
      case "recover":
        return invoke(linkage.recover(node), node.attempt.labels);
      case "foreign":
        return invoke(linkage.native(context.callForeign(node, "pos")), []);
      case "intrinsic":
        return invoke(linkage.native(context.intrinsicAsMatch(node)), []);
      case "held":
      case "report":
        throw new Error("The passes for speed are for the other back end");
    }
  }

  function terminal(node: Terminal): Word[] {
    if (node.kind === "literal") {
      const text = constant(context.expectations.describe(node));
      return node.ignoreCase
        ? ["foldedLiteral", text, node.isSuppressed ? 0 : 1]
        : [node.isSuppressed ? "suppressedLiteral" : "literal", text];
    }
    const failure = node.isSuppressed ? 0 : constant(context.expectations.describe(node));
    return [
      node.kind === "class" && node.unicode ? "codePoint" : "class",
      constant(terminalPattern(node)),
      failure,
    ];
  }

  function sequence({ items, pick }: Sequence, wantsValue: boolean): Word[] {
    const floor = stack.height;
    const picked = wantsValue ? [pick].flat() : [];
    const isInValue = pick === items.length - 1;
    const slots: Slot[] = [];
    const words = items.flatMap((item, index): Word[] => {
      const isPicked = picked.includes(index);
      const own = item.kind === "bind" ? open(item, isPicked) : match(item, isPicked);
      if (!isPicked || isInValue) return own;
      const kept = item.kind === "bind" ? own : [...own, ...stack.push("push")];
      slots.push(stack.top);
      return kept;
    });
    if (!wantsValue || isInValue) return words;
    // Every reader of the sequence's labels is inside the sequence, so the labels may be taken off the stack.
    const gather: Word[] = typeof pick === "number" ? ["pop"] : ["tuple", slots.length];
    return [...words, ...stack.take(slots, floor), ...gather];
  }

  function action({ expression, code, coversSeed }: Action, floor: number): Word[] {
    const start = coversSeed ? machine.fold.start : {};
    const mark = context.readsSpan(code) && !coversSeed ? stack.push("mark", start) : [];
    return [
      ...mark,
      ...open(expression, false),
      ...run(code, start, floor),
      ...when(context.effects.canFail(code), "isNotFailed"),
    ];
  }

  /** Without `start`, the code sees the start that the last code saw. */
  function run(code: Code, start: Slot | undefined, floor: number): Word[] {
    const hasSpan = context.readsSpan(code);
    return [
      ...stack.take(hasSpan && start ? [start, ...code.labels] : code.labels, floor),
      ...when(hasSpan && start, "span", code.labels.length),
      ...when(hasSpan && !start, "spanEnd"),
      "run",
      { key: context.userCode.nameOf(code), write: () => context.userCode.expressionFor(code) },
      ...when(context.effects.positions.moves(code.script), "move"),
    ];
  }

  /** Runs code whose span is empty and lies at the current position. */
  function runHere(code: Code): Word[] {
    const start = {};
    return stack.scoped((floor) => [
      ...(context.readsSpan(code) ? stack.push("mark", start) : []),
      ...run(code, start, floor),
    ]);
  }

  function invoke(target: Word, labels: readonly Label[]): Word[] {
    if (labels.length === 0) return ["invoke", target];
    return [...stack.take(labels, Infinity), "tuple", labels.length, "invokeWithLabels", target];
  }

  const table = linkage.tableOf(rule);
  if (!table) return [...match(rule.body, rule.hasValue), "return"];
  // A rule without a value stores 0, as a leftover value could look like an object that may have changed.
  const body = [...match(rule.body, rule.hasValue), ...when(!rule.hasValue, "constant", 0)];
  return ["memoLookUp", table, ...attempt("try", body, 1), "memoStoreFailure", "memoStore", "return"];
}

/** The operand of `try` is how many words to skip if `body` fails, and that of `commit` how many if it matches. */
function attempt(instruction: "try" | "tryMuted", body: Word[], skip: number): Word[] {
  return [instruction, body.length + 2, ...body, "commit", skip];
}

/** Fails if `body` matches. */
function not(body: Word[], instruction: "try" | "tryMuted"): Word[] {
  return [instruction, body.length + 3, ...body, "commit", 0, "fail"];
}

/** Each alternative skips all the later ones, so their lengths are added up from the back. */
function orderedChoice(alternatives: Word[][]): Word[] {
  let later = 0;
  const backwards = alternatives.toReversed().map((body, index) => {
    const words = index === 0 ? body : attempt("try", body, later);
    later += words.length;
    return words;
  });
  return backwards.reverse().flat();
}

function giving(wantsValue: boolean, source: string): Word[] {
  return wantsValue ? ["constant", constant(source)] : [];
}
