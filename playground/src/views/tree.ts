// The Tree tab: the nodes of the input. A branch is built when it is opened, so a tree of any size can be shown.
import type { TreeNode } from "@pegsmith/core";
import { effect } from "@preact/signals-core";
import { unflatten } from "../engine/flat-tree.ts";
import type { App } from "./app.ts";
import { button, byId, el, emptyState, fill } from "./dom.ts";
import { appendPaged, branch, FIRST_ROWS, PAGE } from "./outline.ts";
import { OBSTACLES } from "./words.ts";

const LONGEST_EXCERPT = 60;
const DEEPEST_OPEN = 20;

export function showTree({ store, session, input }: App): void {
  const [panel, tab] = [byId("tree"), store.select("tab")];
  effect(() => {
    if (tab.value !== "tree") return;
    const obstacle = session.obstacle.value;
    if (obstacle) return fill(panel, emptyState(...OBSTACLES[obstacle]));
    const finished = session.outcome.last.value;
    if (!finished) return fill(panel, emptyState("Working…"));
    const { reading, thrown } = finished.output ?? {};
    const reason =
      finished.failure ?? thrown?.message ?? "The input is too long, or takes too long to analyze.";
    if (!reading) return fill(panel, emptyState("No tree", reason));
    const mark = ({ start, end }: TreeNode): void => input.mark({ from: start, to: end });
    fill(panel, nodeTree(unflatten(reading.nodes), finished.input.input, mark));
  });
}

function nodeTree(root: TreeNode, text: string, mark: (node: TreeNode) => void): HTMLElement {
  const open = openAtFirst(root);
  let selected: HTMLElement | undefined;

  function row(node: TreeNode): HTMLElement {
    const { rule, label, start, end, children } = node;
    const excerpt = text.slice(start, Math.min(end, start + LONGEST_EXCERPT)).replaceAll("\n", "↵");
    const select = (): void => {
      selected?.removeAttribute("aria-current");
      (selected = name).ariaCurrent = "true";
      mark(node);
    };
    const name = button(
      rule.startsWith("%") ? "node mended" : "node",
      select,
      label !== undefined && el("span", { className: "key" }, `${label}: `),
      el("span", { className: "rule" }, rule),
      el("span", { className: "size" }, ` ${excerpt}${end - start > LONGEST_EXCERPT ? "…" : ""}`),
    );
    if (children.length === 0) return el("div", { className: "leaf" }, name);
    return branch(open.has(node), [name], (parent) => appendPaged(parent, children, row));
  }
  return el("div", { className: "tree" }, row(root));
}

/** The top of the tree, level by level. */
function openAtFirst(root: TreeNode): Set<TreeNode> {
  const open = new Set<TreeNode>();
  let rows = 0;
  for (let [level, depth] = [[root], 0]; depth < DEEPEST_OPEN; depth++) {
    for (const node of level) {
      rows += Math.min(node.children.length, PAGE);
      if (rows > FIRST_ROWS) return open;
      open.add(node);
    }
    level = level.flatMap(({ children }) => children.slice(0, PAGE));
  }
  return open;
}
