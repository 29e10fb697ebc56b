// Graph algorithms with their own stacks, as a chain of rules can be longer than the call stack is deep.
import { addTo } from "./collections.ts";

type Collection<T> = ReadonlySet<T> | readonly T[];
type Successors<T> = (node: T) => readonly T[];

/** Everything that `roots` lead to, themselves included, in the order found. */
export function reachable<T>(roots: Iterable<T>, successors: (node: T) => Collection<T>): Set<T> {
  const found = new Set(roots);
  const add = (node: T): unknown => found.add(node);
  found.forEach((node) => successors(node).forEach(add));
  return found;
}

/**
 * The nodes of a tree, parents first. This function recurses, so it is only for expressions, whose depth has a limit.
 */
export function preorder<T>(root: T, children: Successors<T>): T[] {
  const found: T[] = [];
  const visit = (node: T): void => {
    found.push(node);
    children(node).forEach(visit);
  };
  visit(root);
  return found;
}

/** The edges among `nodes`, turned round. */
export function reversed<T>(nodes: Collection<T>, successors: Successors<T>): (node: T) => T[] {
  const predecessors = new Map<T, T[]>();
  nodes.forEach((node) => successors(node).forEach((next) => addTo(predecessors, next, node)));
  return (node) => predecessors.get(node) ?? [];
}

export interface Search<T> {
  /** Each node after its successors, as far as cycles allow. */
  postorder: T[];
  /** The targets of the back edges, so that every cycle passes through one. */
  cycleBreakers: Set<T>;
  /** The strongly connected components that hold a cycle, each in the order found. */
  cycles: T[][];
}

interface Visit<T> {
  node: T;
  edges: readonly T[];
  followed: number;
  isOnPath: boolean;
  /**
   * The node's place among the nodes whose component is not complete yet, and the lowest such place that the node leads
   * to.
   */
  position: number;
  lowest: number;
}

/** A depth-first search, with Tarjan's algorithm for the components (1972). */
export function depthFirst<T>(roots: Collection<T>, successors: Successors<T>): Search<T> {
  const search: Search<T> = { postorder: [], cycleBreakers: new Set(), cycles: [] };
  const visits = new Map<T, Visit<T>>();
  const path: Visit<T>[] = [];
  const open: Visit<T>[] = [];

  function enter(node: T): void {
    const position = open.length;
    const visit = { node, edges: successors(node), followed: 0, isOnPath: true, position, lowest: position };
    visits.set(node, visit);
    path.push(visit);
    open.push(visit);
  }

  function leave(visit: Visit<T>, parent: Visit<T> | undefined): void {
    const { node, position, lowest } = visit;
    visit.isOnPath = false;
    search.postorder.push(node);
    if (parent) parent.lowest = Math.min(parent.lowest, lowest);
    if (lowest < position) return;
    if (search.cycleBreakers.has(node)) search.cycles.push(open.slice(position).map((each) => each.node));
    while (open.length > position) open.pop()!.position = Infinity;
  }

  roots.forEach((root) => {
    if (!visits.has(root)) enter(root);
    while (path.length > 0) {
      const visit = path[path.length - 1]!;
      const next = visit.edges[visit.followed++];
      const seen = next === undefined ? undefined : visits.get(next);
      if (seen?.isOnPath) search.cycleBreakers.add(seen.node);
      if (seen) visit.lowest = Math.min(visit.lowest, seen.position);
      else if (next !== undefined) enter(next);
      else leave(path.pop()!, path[path.length - 1]);
    }
  });
  return search;
}
