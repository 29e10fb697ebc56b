import type { Bound, Code, Expression, Fold, Repeat } from "../../ir/nodes.ts";
import { setPattern } from "../../ir/char-set.ts";
import { terminalPattern } from "../char-tests.ts";
import { constant, when, type Word } from "./assembler.ts";
import type { Slot, Stack } from "./stack.ts";

/** What the code of a loop needs from the rule around the loop. */
export interface Machine {
  stack: Stack;
  fold: { start: Slot; seed: Slot };
  match(node: Expression, wantsValue: boolean): Word[];
  run(code: Code, start: Slot | undefined, floor: number): Word[];
}

/** Runs `body` until it fails. */
const loop = (body: Word[]): Word[] => ["try", body.length + 1, ...body, "again"];

export function compileRepeat(node: Repeat, wantsValue: boolean, machine: Machine): Word[] {
  const { stack, match } = machine;
  const { item, delimiter, scan, onStall } = node;
  const collects = wantsValue ? node.collects : "nothing";
  const least = node.min ?? node.max;
  const isCounted =
    node.max !== Infinity || delimiter !== undefined || onStall !== undefined || (least !== 0 && least !== 1);
  const hasList = isCounted || collects !== "nothing";

  const words: Word[] = [];
  /** Gives a function for the instructions that load the bound. */
  const prepare = (bound: Bound): (() => Word[]) => {
    if (typeof bound === "number") return () => ["constant", bound];
    const slot = {};
    words.push(...machine.run(bound, undefined, Infinity), ...stack.push("push", slot));
    return () => stack.get(slot);
  };
  const loadMin = node.min === null ? undefined : prepare(node.min);
  const loadMax = prepare(node.max);
  // A `+` loop that keeps no exact count of its items has matched one if the position has moved.
  const checksPosition = least === 1 && !isCounted && collects !== "array";
  const noted = {};
  if (node.checkpoint !== undefined) words.push(...stack.push("mark", noted));
  if (checksPosition) words.push(...stack.push("mark"));
  if (hasList) words.push(...stack.push("list"));

  if (!hasList && (item.kind === "any" || (item.kind === "class" && !item.unicode))) {
    words.push(
      "scan",
      constant(terminalPattern(item)),
      ...(item.isSuppressed ? [] : loop(match(item, false))),
    );
  } else {
    const separator = delimiter ? match(delimiter, false) : [];
    words.push(
      ...loop([
        ...checkpoint(node, noted, stack),
        ...(scan ? skipRun() : []),
        ...(node.max === Infinity ? [] : loadMax().concat("hasFewer")),
        ...when(delimiter, "skipIfFirst", separator.length, ...separator),
        ...match(item, collects !== "nothing"),
        ...when(onStall === "stop" && delimiter, "skipIfFirst", 1),
        ...when(onStall === "stop", "hasAdvanced"),
        ...when(hasList, "append"),
      ]),
    );
  }

  if (least === 1 && !checksPosition) words.push("hasItems");
  if (least !== 0 && least !== 1) words.push(...(loadMin ?? loadMax)(), "hasAtLeast");
  if (hasList) words.push(...stack.pop("pop"));
  if (collects === "joined") words.push("join");
  if (checksPosition) words.push(...stack.pop("hasMoved"));
  return words;

  function skipRun(): Word[] {
    const run = (): Word[] => [
      "scan",
      constant(`/${setPattern(scan!.chars)}/`),
      ...when(scan!.leavesLast, "leaveLast"),
    ];
    if (collects === "joined") return [...stack.slice(run), "append", "keep"];
    return [...(scan!.leavesLast ? stack.scoped(() => [...stack.push("mark"), ...run()]) : run()), "keep"];
  }
}

function checkpoint({ checkpoint: number }: Repeat | Fold, noted: Slot, stack: Stack): Word[] {
  return number === undefined ? [] : ["checkpoint", stack.depthOf(noted), number];
}

export function compileFold(node: Fold, machine: Machine): Word[] {
  const { base, step, hasValue } = node;
  const { stack, match } = machine;
  const fold = { start: {}, seed: {} };
  const noted = {};
  const first = [
    ...stack.push("mark", fold.start),
    ...match(base, hasValue),
    ...(node.checkpoint === undefined ? [] : stack.push("mark", noted)),
    ...stack.push("push", fold.seed),
  ];
  machine.fold = fold;
  const body: Word[] = [
    ...checkpoint(node, noted, stack),
    ...match(step, hasValue),
    "hasAdvanced",
    "replace",
  ];
  const again = loop(node.isOnce ? [...body, "keep", "fail"] : body);
  return [...first, ...again, ...stack.pop("pop")];
}
