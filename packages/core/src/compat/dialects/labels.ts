// The old scope of labels. Brackets did not end it, but nothing nested could see out of its own sequence:
//
//   (a:"a") b:("b" { return a; }) { return a; }      the first `a` is no label, the second is
//
// A label could also repeat an earlier one, and then won.
import type { NameSupply } from "../../support/names.ts";
import type * as ast from "../../syntax/ast.ts";
import { subexpressions } from "../../syntax/walk.ts";
import type { Block } from "./block.ts";
import { become } from "./tree.ts";

export interface Naming {
  supply: NameSupply;
  /** Gives the name itself, or a substitute if strict code reserves the name. */
  strict(name: string): string;
}

/** Tells each block its labels, and renames those that today's rules would refuse or show to the wrong code. */
export function scopeLabels(rule: ast.Rule, blocks: Map<ast.Node, Block>, naming: Naming): void {
  /** Everything that is in scope by today's rules. */
  const inScope: ast.Labeled[] = [];
  const all: ast.Labeled[] = [];
  const misleading = new Set<ast.Labeled>();
  const own: Block[] = [];

  function enclosed(node: ast.Expression): void {
    const { length } = inScope;
    visit(node, new Map());
    inScope.length = length;
  }

  function visit(node: ast.Expression, visible: Map<string, ast.Labeled>): void {
    if (node.type === "sequence") {
      for (const element of node.elements) visit(element, visible);
    } else if (node.type === "action") {
      const [{ length }, inner] = [inScope, new Map<string, ast.Labeled>()];
      visit(node.expression, inner);
      show(node, inner);
      inScope.length = length;
    } else {
      subexpressions(node).forEach(enclosed);
      if (blocks.has(node)) show(node, visible);
      if (node.type !== "labeled" || !node.label) return;
      if (inScope.some(({ label }) => label === node.label)) misleading.add(node);
      visible.set(node.label, node);
      inScope.push(node);
      all.push(node);
    }
  }

  function show(node: ast.Node, visible: Map<string, ast.Labeled>): void {
    const block = blocks.get(node)!;
    block.labels = new Map(visible);
    own.push(block);
    for (const each of inScope)
      if (!visible.has(each.label!) && block.mentions(each.label!)) misleading.add(each);
  }

  enclosed(rule.expression);
  for (const node of all)
    node.label = misleading.has(node) ? naming.supply.claim(node.label!) : naming.strict(node.label!);
  for (const block of own) {
    for (const [name, node] of block.labels)
      if (misleading.has(node) && block.mentions(name)) block.declare(naming.strict(name), node.label!);
  }
}

/** `@` is today's syntax, and keeps its brackets. */
export function removeGroups(node: ast.Expression): void {
  while (node.type === "group" && !subexpressions(node.expression).some((each) => "pick" in each))
    become(node, node.expression);
  subexpressions(node).forEach(removeGroups);
}
