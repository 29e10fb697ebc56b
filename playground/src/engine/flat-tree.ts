// A tree as a list, level by level. A worker cannot send a tree as deep as that of a long chain of operators.
import type { TreeNode } from "@pegsmith/core";

export interface FlatNode extends Omit<TreeNode, "children"> {
  childCount: number;
}

export function flatten(tree: TreeNode): FlatNode[] {
  const nodes = [tree];
  for (const node of nodes) for (const child of node.children) nodes.push(child);
  return nodes.map(({ rule, label, start, end, children }) => ({
    rule,
    label,
    start,
    end,
    childCount: children.length,
  }));
}

export function unflatten(flat: FlatNode[]): TreeNode {
  const nodes = flat.map(({ rule, label, start, end }): TreeNode => ({
    rule,
    label,
    start,
    end,
    children: [],
  }));
  let next = 1;
  for (const [index, { childCount }] of flat.entries())
    nodes[index]!.children = nodes.slice(next, (next += childCount));
  return nodes[0]!;
}
