// The tokens as a flat Lezer tree, which is what CodeMirror's themes and its bracket matching read.
import { indentNodeProp } from "@codemirror/language";
import type { ChangeDesc } from "@codemirror/state";
import { NodeType, Tree } from "@lezer/common";
import { styleTags, Tag, tags } from "@lezer/highlight";
import { holdsBrackets, isBracket } from "../brackets.ts";
import type { Token } from "../parser.ts";

export type TagsByKind = Record<string, Tag | readonly Tag[]>;

/** A new line keeps the indentation of the one before. Without the prop, it would get none. */
const TOP = NodeType.define({ id: 1, name: "Text", top: true, props: [[indentNodeProp, () => null]] });

/** Finds `tags.number` for "number", and `tags.propertyName` for "property". */
function standardTag(kind: string): Tag | undefined {
  const names = [{ name: "variableName", text: "content" }[kind], `${kind}Name`, kind];
  return names.map((name) => tags[name as keyof typeof tags]).find((tag) => tag instanceof Tag);
}

/** An edit rebuilds only the branches that it touches. */
const BRANCH_SIZE = 32;

export function tokenTree(tokens: Token[], text: string, own: TagsByKind): Tree {
  /** Leaves of one type and length are one object. */
  const known = new Map<string, { type: NodeType; byLength: Tree[] }>();
  const [leaves, positions]: [Tree[], number[]] = [[], []];

  /** CodeMirror takes a node for a bracket if that is its name. */
  function add(kind: string, start: number, end: number, bracket = ""): void {
    let entry = known.get(bracket + kind);
    if (!entry) {
      const name = bracket || kind.replace(/\W/g, "_");
      const tag = Object.hasOwn(own, kind) ? own[kind] : standardTag(kind);
      const props = tag ? [styleTags({ [name]: tag })] : [];
      known.set(
        bracket + kind,
        (entry = { type: NodeType.define({ id: known.size + 2, name, props }), byLength: [] }),
      );
    }
    leaves.push((entry.byLength[end - start] ??= new Tree(entry.type, [], [], end - start)));
    positions.push(start);
  }

  for (const token of tokens) {
    const { kind, end } = token;
    let { start } = token;
    for (let pos = holdsBrackets(token) ? start : end; pos < end; pos++) {
      if (!isBracket(text[pos]!)) continue;
      if (start < pos) add(kind, start, pos);
      add(kind, pos, (start = pos + 1), text[pos]);
    }
    if (start < end) add(kind, start, end);
  }
  return balanced(leaves, positions, text.length);
}

/** Groups the nodes as `Tree.balance` would, without its cost of weighing each. */
function balanced(nodes: Tree[], positions: number[], length: number): Tree {
  if (nodes.length <= BRANCH_SIZE) return new Tree(TOP, nodes, positions, length);
  const [branches, starts]: [Tree[], number[]] = [[], []];
  for (let index = 0; index < nodes.length; index += BRANCH_SIZE) {
    const children = nodes.slice(index, index + BRANCH_SIZE);
    const offsets = positions.slice(index, index + BRANCH_SIZE).map((each) => each - positions[index]!);
    branches.push(new Tree(NodeType.none, children, offsets, offsets.at(-1)! + children.at(-1)!.length));
    starts.push(positions[index]!);
  }
  return balanced(branches, starts, length);
}

/** Moves the tokens along with an edit. Text that is typed at the end of a token joins it. */
export function mapTree(tree: Tree, changes: ChangeDesc): Tree {
  function map(node: Tree, start: number, newStart: number, newEnd: number): Tree {
    if (!changes.touchesRange(start, start + node.length)) return node;
    const starts = node.positions.map((position) => changes.mapPos(start + position, 1));
    const children = node.children.map((child, index) => {
      const from = start + node.positions[index]!;
      return map(child as Tree, from, starts[index]!, changes.mapPos(from + child.length, 1));
    });
    const positions = starts.map((each) => each - newStart);
    return new Tree(node.type, children, positions, newEnd - newStart);
  }
  return map(tree, 0, 0, changes.newLength);
}

export const emptyTree = (length: number): Tree => new Tree(TOP, [], [], length);
