import { isTerminal } from "../../ir/kinds.ts";
import type { Bound, Fold, Repeat, Scan, Terminal } from "../../ir/nodes.ts";
import { block, type Fragment, js } from "../template.ts";
import { mayFailFurtherOn } from "./choice.ts";
import { Exit, type Frame, type Match, type Site } from "./frame.ts";
import { takesCodePoint, terminalTest } from "./terminals.ts";

export function matchRepeat(node: Repeat, site: Site, frame: Frame): Match {
  const { item, delimiter, scan } = node;
  const collects = site.wantsValue ? node.collects : "nothing";
  const [min, computeMin] = node.min === null ? [] : bound(node.min, "min", frame);
  const [max, computeMax] = bound(node.max, "max", frame);
  const least = node.min ?? node.max;
  const result =
    collects === "nothing"
      ? "undefined"
      : frame.variable(site.name ?? (collects === "array" ? "items" : "text"));

  // A plain `*` or `+` needs no counter: its items are never empty, so the position shows whether any matched.
  const needsCount =
    node.max !== Infinity ||
    delimiter !== undefined ||
    (least !== 0 && least !== 1) ||
    node.onStall !== undefined;
  const counter = needsCount && collects !== "array" ? frame.variable("count") : undefined;
  const count = collects === "array" ? `${result}.length` : counter;
  const [start, markStart] = least === 1 && !count ? frame.mark(site) : [];

  const add = ({ value, isString }: Omit<Match, "code">): Fragment => [
    collects === "array" && `${result}.push(${value});`,
    collects === "joined" && `${result} += ${value}${isString ? "" : ' ?? ""'};`,
    counter && `${counter}++;`,
  ];
  const limit = node.max === Infinity ? undefined : `${count} < ${max}`;
  const isPlain =
    isTerminal(item) &&
    !takesCodePoint(item) &&
    !delimiter &&
    !limit &&
    (item.kind !== "literal" || item.text.length === 1);

  return {
    code: [
      computeMin,
      computeMax,
      markStart,
      collects !== "nothing" && frame.declare(result, collects === "array" ? "[]" : '""'),
      counter && frame.declare(counter, "0"),
      isPlain ? plainLoop(item) : frame.scoped(generalLoop),
      least !== 0 && site.fail.when(count ? `${count} < ${min ?? max}` : `pos === ${start}`),
    ],
    value: result,
    isVariable: collects !== "nothing",
  };

  function plainLoop(terminal: Terminal): Fragment {
    const head = `while (${terminalTest(terminal, frame).holds})`;
    const isBare = collects === "nothing" && !counter;
    return [
      isBare
        ? `${head} pos++;`
        : block(head, [add({ value: "peg$input.charAt(pos)", isString: true }), "pos++;"]),
      frame.reportFailure(terminal),
    ];
  }

  function generalLoop(): Fragment {
    const label = frame.blockLabel("loop");
    const goesBack = delimiter !== undefined || node.onStall || mayFailFurtherOn(item);
    const before = goesBack ? frame.variable("last") : undefined;
    const fail = new Exit(`break ${label};`);
    const [markProgress, noteProgress] = checkpoint(node, frame);
    const separator =
      delimiter &&
      block(`if (${count} > 0)`, frame.match(delimiter, { fail, wantsValue: false, start: before }).code);
    const match = frame.match(item, {
      fail,
      wantsValue: collects !== "nothing",
      start: delimiter ? undefined : before,
    });
    const body = [
      noteProgress,
      scan && scanRun(scan, collects === "joined" ? result : undefined, frame),
      before && frame.declare(before, "pos"),
      limit && fail.when(`${count} >= ${max}`),
      separator,
      match.code,
      node.onStall === "stop" &&
        fail.when(delimiter ? `pos === ${before} && ${count} > 0` : `pos === ${before}`),
      add(match),
    ];
    return [markProgress, block(`${label}: for (;;)`, body), before && `pos = ${before};`];
  }
}

/** The statements that record checkpoints: one goes before the loop, and one at the top of the loop's body. */
function checkpoint({ checkpoint: loop }: Repeat | Fold, frame: Frame): [before?: string, inside?: string] {
  if (loop === undefined) return [];
  const noted = frame.variable("noted");
  const note = `${frame.context.runtime.use("peg$checkpoint")}(${loop}, ${noted}, pos)`;
  return [frame.declare(noted, "pos"), `if (pos - ${noted} > 255) ${noted} = pos = ${note};`];
}

function scanRun({ chars, leavesLast }: Scan, text: string | undefined, frame: Frame): Fragment {
  const [from, markFrom] = text || leavesLast ? frame.mark({}) : [];
  return js`
    ${markFrom}
    while (${frame.isAt(chars).holds}) pos++;
    ${leavesLast && `if (pos > ${from}) pos--;`}
    ${text && `if (pos > ${from}) ${text} += peg$input.substring(${from}, pos);`}
  `;
}

/** An expression for the bound, and the statements that compute it. */
function bound(value: Bound, wish: string, frame: Frame): [string, Fragment] {
  if (typeof value === "number") return [String(value), undefined];
  const name = frame.variable(wish);
  return [
    name,
    [
      frame.context.setSpan(value, undefined),
      frame.declare(name, `${frame.callCode(value)} | 0`),
      frame.context.takePosition(value),
    ],
  ];
}

export function matchFold(node: Fold, site: Site, frame: Frame): Match {
  const [start, markStart] = frame.mark(site);
  const wantsValue = node.hasValue;
  const base = frame.match(node.base, { fail: site.fail, wantsValue, start, chars: site.chars });
  const [value, before, label] = [frame.variable("seed"), frame.variable("last"), frame.blockLabel("grow")];
  const stop = new Exit(`break ${label};`);
  const [markProgress, noteProgress] = checkpoint(node, frame);
  const outer = frame.fold;
  frame.fold = { start, value };
  const step = frame.match(node.step, { fail: stop, wantsValue, start: before });
  frame.fold = outer;
  return {
    code: js`
      ${markStart}
      ${base.code}
      ${frame.declare(value, wantsValue ? base.value : undefined)}
      ${markProgress}
      ${label}: for (;;) {
        ${noteProgress}
        ${frame.declare(before, "pos")}
        ${step.code}
        ${stop.when(`pos <= ${before}`)}
        ${wantsValue && `${value} = ${step.value};`}
        ${node.isOnce && [`${before} = pos;`, "break;"]}
      }
      pos = ${before};
    `,
    value,
  };
}
