// Graph algorithms with their own stacks, as a chain of rules can be longer than the call stack is deep.
import { addTo } from "./collections.ts";

type Successors<T> = (node: T) => readonly T[];

/** Everything that `roots` lead to, themselves included, in the order found. */
export function reachable<T>(
  roots: Iterable<T>,
  successors: (node: T) => ReadonlySet<T> | readonly T[],
): Set<T> {
  const found = new Set(roots);
  const add = (node: T): unknown => found.add(node);
  found.forEach((node) => successors(node).forEach(add));
  return found;
}

/** The edges among `nodes`, turned round. */
export function reversed<T>(nodes: Iterable<T>, successors: Successors<T>): (node: T) => T[] {
  const predecessors = new Map<T, T[]>();
  for (const node of nodes) successors(node).forEach((next) => addTo(predecessors, next, node));
  return (node) => predecessors.get(node) ?? [];
}

interface Visitor<T> {
  enter?(node: T): void;
  /** An edge to a node that was entered before, and is still open if it lies on the current path. */
  meet?(node: T, next: T, isOpen: boolean): void;
  leave?(node: T, parent: T | undefined): void;
}

function depthFirst<T>(roots: Iterable<T>, successors: Successors<T>, visitor: Visitor<T>): void {
  const { meet, leave } = visitor;
  const isOpen = new Map<T, boolean>();
  const path: { node: T; edges: readonly T[]; followed: number }[] = [];
  const enter = (node: T): void => {
    isOpen.set(node, true);
    visitor.enter?.(node);
    path.push({ node, edges: successors(node), followed: 0 });
  };
  for (const root of roots) {
    if (!isOpen.has(root)) enter(root);
    while (path.length > 0) {
      const step = path[path.length - 1]!;
      const { node, edges } = step;
      // Follows edges up to the first that leads to a new node.
      let next: T | undefined;
      while ((next = edges[step.followed++]) !== undefined && isOpen.has(next))
        meet?.(node, next, isOpen.get(next)!);
      if (next !== undefined) {
        enter(next);
      } else {
        path.pop();
        isOpen.set(node, false);
        leave?.(node, path.at(-1)?.node);
      }
    }
  }
}

/** Each node after its successors, as far as cycles allow. */
export function postorder<T>(roots: Iterable<T>, successors: Successors<T>): T[] {
  const order: T[] = [];
  depthFirst(roots, successors, { leave: (node) => order.push(node) });
  return order;
}

/** Nodes through which every cycle passes. */
export function cycleBreakers<T>(roots: Iterable<T>, successors: Successors<T>): Set<T> {
  const heads = new Set<T>();
  depthFirst(roots, successors, { meet: (_, next, isOpen) => isOpen && heads.add(next) });
  return heads;
}

/** The strongly connected components that hold a cycle (Tarjan), each in the order found. */
export function cycles<T>(roots: Iterable<T>, successors: Successors<T>): T[][] {
  const components: T[][] = [];
  const stack: T[] = [];
  const position = new Map<T, number>();
  const lowest = new Map<T, number>();
  const selfLoops = new Set<T>();
  const lower = (node: T, to: number): void => void lowest.set(node, Math.min(lowest.get(node)!, to));
  depthFirst(roots, successors, {
    enter(node) {
      position.set(node, stack.length);
      lowest.set(node, stack.length);
      stack.push(node);
    },
    meet(node, next) {
      if (next === node) selfLoops.add(node);
      if (position.has(next)) lower(node, position.get(next)!);
    },
    leave(node, parent) {
      if (lowest.get(node) !== position.get(node)) return lower(parent!, lowest.get(node)!);
      const component = stack.splice(position.get(node)!);
      for (const member of component) position.delete(member);
      if (component.length > 1 || selfLoops.has(node)) components.push(component);
    },
  });
  return components;
}
