// A rule as a JavaScript function.
import { NO_CHARS } from "../../ir/char-set.ts";
import type {
  Action,
  Bind,
  Call,
  Expression,
  Intrinsic,
  Label,
  Predicate,
  Report,
  Rule,
  Sequence,
  Skippable,
  Text,
  With,
} from "../../ir/nodes.ts";
import { isPicked, standsStill } from "../../ir/walk.ts";
import type { EmitContext } from "../context.ts";
import { at, block, type Fragment, js } from "../template.ts";
import { type Conclude, matchChoice, tryInTurn } from "./choice.ts";
import { Exit, Frame, type Match, type Site } from "./frame.ts";
import { matchFold, matchRepeat } from "./loops.ts";
import { matchLookahead, matchNamed, withFailureHandler } from "./muting.ts";
import { returningEnd, returningValue, type Returns, type Table } from "./returns.ts";
import { matchTerminal } from "./terminals.ts";

export interface RuleFunction {
  name: string;
  /**
   * Whether the function catches a stack overflow and reports it with an input position. One rule on each recursive
   * cycle does.
   */
  watchesDepth: boolean;
  isRecursive: boolean;
  table?: Table | undefined;
  /** The rules that return their value instead of their end. See ./returns.ts. */
  valueReturners: Set<Rule>;
}

export function writeRuleFunction(rule: Rule, target: RuleFunction, context: EmitContext): Fragment {
  const { runtime } = context;
  const { name, watchesDepth, valueReturners } = target;
  const frame = new RuleFrame(context, rule, target);
  const labels = rule.parameters.map((label) => `, ${frame.bind(label)}${runtime.type("peg$Value")}`);
  const body = frame.write(rule);
  const watched = (): Fragment => js`
    try {
      ${body}
    } catch (peg$thrown) {
      throw ${runtime.use("peg$unwind")}(peg$thrown, pos);
    }
  `;
  const result = runtime.type(valueReturners.has(rule) ? "peg$Value" : "number");
  return block(`function ${name}(pos${runtime.type("number")}${labels.join("")})${result}`, [
    frame.usesBytes && [`var bytes = ${runtime.use("peg$buffer")}.bytes;`, runtime.markRead("bytes")],
    watchesDepth ? watched() : body,
  ]);
}

const NO_VALUE = "undefined";

class RuleFrame extends Frame {
  readonly #valueReturners: Set<Rule>;
  readonly #returnsValue: boolean;
  readonly #returns: Returns;
  /** The exit that simply returns, so that a call which fails to it can be a tail call. */
  #returnFailure: Exit | undefined;

  constructor(context: EmitContext, rule: Rule, { isRecursive, table, valueReturners }: RuleFunction) {
    super(context, isRecursive);
    this.#valueReturners = valueReturners;
    this.#returnsValue = valueReturners.has(rule);
    this.#returns = (this.#returnsValue ? returningValue : returningEnd)(context, table);
  }

  write({ body, hasValue: wantsValue }: Rule): Fragment {
    const { lookUp, failure } = this.#returns;
    if (!lookUp) {
      this.#returnFailure = new Exit(failure);
      return this.#finish(body, { fail: this.#returnFailure, wantsValue });
    }
    const label = this.blockLabel("rule");
    const attempt = this.#finish(body, { fail: new Exit(`break ${label};`), wantsValue });
    return [lookUp, block(`${label}:`, attempt), failure];
  }

  /** Writes an expression whose match ends the rule. */
  #finish(node: Expression, site: Site): Fragment {
    const finishEach: Conclude = (alternative, inner) => this.#finish(alternative, inner);
    if (node.kind === "choice") return annotated(node, tryInTurn(node, site, this, finishEach));
    const isTailCall = node.kind === "call" && site.fail === this.#returnFailure;
    if (isTailCall && this.#valueReturners.has(node.rule) === this.#returnsValue)
      return annotated(node, `return ${this.#call(node)};`);
    const { code, value } = this.match(node, site);
    return [code, at(node.location, this.#returns.success(site.wantsValue ? value : undefined))];
  }

  override match(node: Expression, site: Site): Match {
    const match = this.#match(node, site);
    match.code = annotated(node, match.code);
    return match;
  }

  #match(node: Expression, site: Site): Match {
    switch (node.kind) {
      case "call":
        return this.#callRule(node, site);
      case "literal":
      case "class":
      case "any":
        return matchTerminal(node, site, this);
      case "sequence":
        return this.#sequence(node, site);
      case "bind":
        return this.#bindLabel(node, site);
      case "action":
        return this.#action(node, site);
      case "report":
        return { code: this.#report(node), value: NO_VALUE };
      case "choice":
        return matchChoice(node, site, this);
      case "repeat":
        return matchRepeat(node, site, this);
      case "constant":
        return { code: undefined, value: JSON.stringify(node.value) };
      case "fold":
        return matchFold(node, site, this);
      case "held":
        return node.label
          ? { code: undefined, value: this.arguments([node.label])[0]! }
          : { code: undefined, value: "pos", isFleeting: true };
      case "seed":
        return { code: undefined, value: this.fold.value };
      case "lookahead":
        return this.scoped(() => matchLookahead(node, site, this));
      case "named":
        return matchNamed(node, site, this);
      case "skippable":
        return this.#skippable(node, site);
      case "text":
        return this.#text(node, site);
      case "with":
        return this.#with(node, site);
      case "predicate":
        return this.#predicate(node, site);
      case "intrinsic":
        return { code: this.#intrinsic(node, site), value: NO_VALUE };
      case "foreign":
        return this.#advanceBy(this.context.callForeign(node, "pos"), site);
      case "recover": {
        const args = this.#positionAnd(node.attempt.labels);
        return this.#advanceBy(`${this.context.recoverer(node)}(${args})`, site);
      }
    }
  }

  #bindLabel({ label, expression }: Bind, { fail, start, chars }: Site): Match {
    const { code, value, isVariable } = this.match(expression, {
      fail,
      start,
      chars,
      wantsValue: true,
      name: label.name,
    });
    // Each variable makes the frame larger, so a variable that holds the value already serves as the label.
    const name = this.bind(label, isVariable ? value : undefined);
    return {
      code: [code, !isVariable && this.declare(name, value), this.context.runtime.markRead(name)],
      value: name,
    };
  }

  #text({ expression }: Text, site: Site): Match {
    const [start, markStart] = this.mark(site);
    const { code } = this.scoped(() => this.match(expression, forItsSpan(site, start)));
    const value = `peg$input.substring(${start}, pos)`;
    return { code: [markStart, code], value, isFleeting: true, isString: true };
  }

  #skippable({ expression }: Skippable, site: Site): Match {
    const { runtime } = this.context;
    const [branch, isPastBudget] = [this.context.nextBranch(), runtime.use("peg$failedBranches")];
    const [start, markStart] = this.mark(site);
    const skip = site.fail.when(`${isPastBudget} && ${runtime.use("peg$skipsBranch")}(${branch}, pos)`);
    const match = this.match(expression, { ...site, start });
    const matched = `if (${isPastBudget}) ${runtime.use("peg$branchMatched")}(${branch}, ${start});`;
    return { ...match, code: [markStart, skip, match.code, matched] };
  }

  #report({ expected, emptyOn }: Report): string | undefined {
    const report = this.context.report(expected, "pos");
    return report && emptyOn !== NO_CHARS ? `if (${this.isAt(emptyOn).fails}) ${report}` : report;
  }

  #callRule(node: Call, site: Site): Match {
    const call = this.#call(node);
    const cannotFail = this.context.certainty(node) === "always";
    if (!this.#valueReturners.has(node.rule)) return this.#advanceBy(call, site, cannotFail);
    const { code } = this.#advanceBy("peg$end", site, cannotFail);
    if (!site.wantsValue) return { code: [`${call};`, code], value: NO_VALUE };
    const value = this.variable(site.name ?? "value");
    return { code: [this.declare(value, call), code], value, isVariable: true };
  }

  #call({ rule, labels }: Call): string {
    return `${this.context.nameOf(rule)}(${this.#positionAnd(labels)})`;
  }

  #positionAnd(labels: readonly Label[]): string {
    return labels.length === 0 ? "pos" : `pos, ${this.arguments(labels).join(", ")}`;
  }

  #advanceBy(call: string, { fail }: Site, cannotFail = false): Match {
    return {
      code: cannotFail ? `pos = ${call};` : fail.when(`(pos = ${call}) < 0`),
      value: this.context.runtime.use("peg$value"),
      isFleeting: true,
    };
  }

  #sequence(node: Sequence, site: Site): Match {
    const code: Fragment[] = [];
    const values: string[] = [];
    let { start, chars } = site;
    let isFleeting: boolean | undefined;
    for (let index = 0; index < node.items.length; index++) {
      const item = node.items[index]!;
      const wantsValue = site.wantsValue && isPicked(node, index);
      const inner = { fail: site.fail, wantsValue, start, chars };
      let match =
        wantsValue || item.kind === "bind"
          ? this.match(item, inner)
          : this.scoped(() => this.match(item, inner));
      if (!standsStill(item)) start = chars = undefined;
      if (wantsValue && index < node.items.length - 1) match = this.keep(match);
      if (wantsValue) values.push(match.value);
      isFleeting = wantsValue && match.isFleeting;
      code.push(match.code);
    }
    const value = typeof node.pick === "number" ? (values[0] ?? NO_VALUE) : `[${values.join(", ")}]`;
    return { code, value, isFleeting };
  }

  #action({ expression, code, coversSeed, start: held, edits }: Action, site: Site): Match {
    const { context } = this;
    const earlierStart = coversSeed ? this.fold.start : held && this.arguments([held])[0];
    const wantsStart = context.readsSpan(code) && !earlierStart;
    const [start, markStart] = wantsStart ? this.mark(site) : [site.start];
    const inner = this.match(expression, forItsSpan(site, start));
    const before = [markStart, inner.code, context.setSpan(code, earlierStart ?? start)];
    const call = this.callCode(code, edits);
    const moves = context.takePosition(code);
    const canFail = context.effects.canFail(code);
    if (!site.wantsValue && !canFail)
      return { code: [before, at(code.script.location, `${call};`), moves], value: NO_VALUE };
    if (!moves && !canFail) return { code: before, value: call, isFleeting: true };
    const kept = this.keep({ code: before, value: call, isFleeting: true });
    const test = canFail && site.fail.when(`${kept.value} === ${context.runtime.use("peg$FAILED")}`);
    return { ...kept, code: [kept.code, moves, test] };
  }

  #with({ code, expression }: With, site: Site): Match {
    const { context } = this;
    const { runtime } = context;
    const enter = code
      ? [
          `${runtime.use("peg$enterState")}();`,
          context.setSpan(code, "pos"),
          `${this.callCode(code)};`,
          context.takePosition(code),
        ]
      : `${runtime.use("peg$enterBlock")}(pos);`;
    const leave = `${runtime.use("peg$leaveState")}();`;
    const inside =
      code && context.takePosition(code) ? { fail: site.fail, wantsValue: site.wantsValue } : site;
    // An action has to run before the state is put back.
    const match = withFailureHandler(this, inside, leave, (inner) => {
      const matched = this.match(expression, inner);
      return inner.wantsValue ? this.keep(matched) : matched;
    });
    return { ...match, code: [enter, match.code, leave] };
  }

  #predicate({ code, negated }: Predicate, site: Site): Match {
    const test = site.fail.when(`${negated ? "" : "!"}${this.callCode(code)}`);
    const steps = [this.context.setSpan(code, "pos"), test, this.context.takePosition(code)];
    return { code: steps, value: NO_VALUE };
  }

  #intrinsic(node: Intrinsic, site: Site): Fragment {
    const code = this.context.intrinsic(node);
    return "call" in code ? `${code.call};` : site.fail.when(code.failsWhen);
  }
}

/** The site of a child that starts at the same place, and whose value is not needed. */
function forItsSpan({ fail, chars }: Site, start: string | undefined): Site {
  return { fail, wantsValue: false, start, chars };
}

function annotated({ location, inlined }: Expression, code: Fragment): Fragment {
  return at(location, inlined ? [`// ${inlined}`, code] : code);
}
