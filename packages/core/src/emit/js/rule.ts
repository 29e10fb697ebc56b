// A rule as a JavaScript function.
import { NO_CHARS } from "../../ir/char-set.ts";
import type {
  Action,
  Call,
  Expression,
  Intrinsic,
  Label,
  Predicate,
  Report,
  Rule,
  Sequence,
  With,
} from "../../ir/nodes.ts";
import { isPicked, standsStill } from "../../ir/walk.ts";
import type { Context } from "../context.ts";
import { at, block, type Fragment, js } from "../template.ts";
import { matchChoice, tryInTurn } from "./choice.ts";
import { Exit, Frame, type Match, type Site } from "./frame.ts";
import { matchFold, matchRepeat } from "./loops.ts";
import { matchLookahead, matchNamed, withFailureHandler } from "./muting.ts";
import { returningEnd, returningValue, type Returns, type Table } from "./returns.ts";
import { matchTerminal } from "./terminals.ts";

export interface RuleFunction {
  name: string;
  /** For a rule on each cycle, so that an overflow of the stack can be given a place. */
  watchesDepth: boolean;
  isRecursive: boolean;
  table?: Table | undefined;
  /** The rules that return their value instead of their end. See ./returns.ts. */
  valueReturners: Set<Rule>;
}

export function writeRuleFunction(rule: Rule, target: RuleFunction, context: Context): Fragment {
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

  constructor(context: Context, rule: Rule, { isRecursive, table, valueReturners }: RuleFunction) {
    super(context, isRecursive);
    this.#valueReturners = valueReturners;
    this.#returnsValue = valueReturners.has(rule);
    this.#returns = (this.#returnsValue ? returningValue : returningEnd)(context, table);
  }

  write({ body, hasValue: wantsValue }: Rule): Fragment {
    const { recall, failure } = this.#returns;
    if (!recall) return this.#finish(body, { fail: (this.#returnFailure = new Exit(failure)), wantsValue });
    const label = this.blockLabel("rule");
    const attempt = this.#finish(body, { fail: new Exit(`break ${label};`), wantsValue });
    return [recall, block(`${label}:`, attempt), failure];
  }

  /** Writes an expression whose match ends the rule. */
  #finish(node: Expression, site: Site): Fragment {
    if (node.kind === "choice") {
      return annotated(
        node,
        tryInTurn(node, site, this, (alternative, inner) => this.#finish(alternative, inner)),
      );
    }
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
      case "bind": {
        const {
          code,
          value,
          isVariable: isKept,
        } = this.match(node.expression, {
          fail: site.fail,
          start: site.start,
          chars: site.chars,
          wantsValue: true,
          name: node.label.name,
        });
        // Each variable makes the frame larger, so one that holds the value already is used as it is.
        const name = this.bind(node.label, isKept ? value : undefined);
        return {
          code: [code, !isKept && this.declare(name, value), this.context.runtime.markRead(name)],
          value: name,
        };
      }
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
      case "text": {
        const [start, markStart] = this.mark(site);
        const { code } = this.scoped(() =>
          this.match(node.expression, { fail: site.fail, wantsValue: false, start, chars: site.chars }),
        );
        return {
          code: [markStart, code],
          value: `peg$input.substring(${start}, pos)`,
          isFleeting: true,
          isString: true,
        };
      }
      case "with":
        return this.#with(node, site);
      case "predicate":
        return this.#predicate(node, site);
      case "intrinsic":
        return { code: this.#intrinsic(node, site), value: NO_VALUE };
      case "foreign":
        return this.#advanceBy(this.context.callForeign(node, "pos"), site);
      case "recover":
        return this.#advanceBy(
          `${this.context.recoverer(node)}(${this.#positionAnd(node.attempt.labels)})`,
          site,
        );
    }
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
    return {
      code,
      value: typeof node.pick === "number" ? (values[0] ?? NO_VALUE) : `[${values.join(", ")}]`,
      isFleeting,
    };
  }

  #action({ expression, code, coversSeed, start: held }: Action, site: Site): Match {
    const { context } = this;
    const earlierStart = coversSeed ? this.fold.start : held && this.arguments([held])[0];
    const wantsStart = context.readsSpan(code) && !earlierStart;
    const [start, markStart] = wantsStart ? this.mark(site) : [site.start];
    const inner = this.match(expression, { fail: site.fail, wantsValue: false, start, chars: site.chars });
    const before = [markStart, inner.code, context.setSpan(code, earlierStart ?? start)];
    const call = this.callCode(code);
    const moves = context.takePosition(code);
    const canFail = context.effects.canFail(code);
    if (!site.wantsValue && !canFail)
      return { code: [before, at(code.script.location, `${call};`), moves], value: NO_VALUE };
    if (!moves && !canFail) return { code: before, value: call, isFleeting: true };
    const kept = this.keep({ code: before, value: call, isFleeting: true });
    return {
      ...kept,
      code: [
        kept.code,
        moves,
        canFail && site.fail.when(`${kept.value} === ${context.runtime.use("peg$FAILED")}`),
      ],
    };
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
    const match = withFailureHandler(
      () => leave,
      inside,
      this,
      (inner) => {
        const matched = this.match(expression, inner);
        return inner.wantsValue ? this.keep(matched) : matched;
      },
    );
    return { ...match, code: [enter, match.code, leave] };
  }

  #predicate({ code, negated }: Predicate, site: Site): Match {
    const test = site.fail.when(`${negated ? "" : "!"}${this.callCode(code)}`);
    return {
      code: [this.context.setSpan(code, "pos"), test, this.context.takePosition(code)],
      value: NO_VALUE,
    };
  }

  #intrinsic(node: Intrinsic, site: Site): Fragment {
    const code = this.context.intrinsic(node);
    return "call" in code ? `${code.call};` : site.fail.when(code.failsWhen);
  }
}

function annotated({ location, inlined }: Expression, code: Fragment): Fragment {
  return at(location, inlined ? [`// ${inlined}`, code] : code);
}
