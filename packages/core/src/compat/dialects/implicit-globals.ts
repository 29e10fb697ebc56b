// Variables that sloppy code assigns to without declaring them.
import type { AnyNode, Identifier } from "acorn";
import { enclosingFunction } from "../../js/context.ts";
import { addTo } from "../../support/collections.ts";
import type { Block } from "./block.ts";

/**
 * Sorts the undeclared variables into two kinds. A temporary is only a forgotten `var`, as in `for (i = 0; …)`, and
 * becomes local, so that the code stays free of effects. A lasting variable may carry a value out of its block.
 */
export function localizeTemporaries(
  blocks: Block[],
  isDeclared: (name: string, block: Block) => boolean,
  strictName: (name: string) => string,
): { temporaries: string[]; lasting: string[] } {
  const users = new Map<string, Block[]>();
  for (const block of blocks) {
    for (const name of block.scopes.free.keys())
      if (!block.labels.has(name) && !isDeclared(name, block)) addTo(users, name, block);
  }
  const temporaries = [];
  const lasting = [];
  for (const [name, using] of users) {
    if (using.every((block) => isTemporary(name, block))) {
      for (const block of using) block.declare(strictName(name));
      temporaries.push(name);
    } else if (using.some((block) => block.outerUses(name).some((use) => isAssigned(use, block)))) {
      lasting.push(name);
    }
  }
  return { temporaries, lasting };
}

/** Whether the use is a write that can create the variable, unlike `x += 1`, which has to read it first. */
function isAssigned(use: Identifier, { scopes }: Block): boolean {
  const parent = scopes.parentOf.get(use)!;
  if (parent.type === "UpdateExpression" || ("operator" in parent && parent.operator !== "=")) return false;
  return scopes.free.get(use.name)!.some(({ identifier, isWrite }) => isWrite && identifier === use);
}

/** Whether the block reads the variable, and only ever reads what the block itself has assigned. */
function isTemporary(name: string, block: Block): boolean {
  const uses = block.outerUses(name);
  if (
    block.node.type === "initializer" ||
    uses.some((use) => enclosingFunction(use, block.scopes) !== undefined)
  )
    return false;
  const reads = uses.filter((use) => !isAssigned(use, block));
  const spans = uses.filter((use) => isAssigned(use, block)).map((use) => surelyAfter(use, block));
  return (
    reads.length > 0 && reads.every(({ start }) => spans.some(([from, to]) => from <= start && start < to))
  );
}

/** A stretch of code that cannot run before the assignment has. In doubt, the stretch is empty. */
function surelyAfter(target: Identifier, { scopes: { parentOf } }: Block): [number, number] {
  const assignment = parentOf.get(target)!;
  if (assignment.type === "ForInStatement") return [assignment.body.start, assignment.end];
  let expression: AnyNode = assignment;
  while (/^(Assignment|Sequence)Expression$/.test(parentOf.get(expression)!.type))
    expression = parentOf.get(expression)!;
  const statement = parentOf.get(expression)!;
  const isUnconditional =
    statement.type === "ExpressionStatement" ||
    (statement.type === "ForStatement" && statement.init === expression);
  if (assignment.type !== "AssignmentExpression" || !isUnconditional) return [0, 0];
  const list = parentOf.get(statement)!;
  return [assignment.end, (/^(Program|BlockStatement|SwitchCase)$/.test(list.type) ? list : statement).end];
}
