// A value as nested <details>. A branch is built when it is opened, so any size and any cycle can be shown.
import type { ValueNode } from "../engine/inspect.ts";
import { type Child, el } from "./dom.ts";
import { appendPaged, branch, FIRST_ROWS, PAGE } from "./outline.ts";
import { count, number } from "./words.ts";

const PREVIEW_ENTRIES = 4;

export function valueTree(nodes: ValueNode[]): HTMLElement {
  const unopened = new Set(openAtFirst(nodes));

  function row(key: string | undefined, index: number): HTMLElement {
    const node = nodes[index]!;
    const label = key !== undefined && el("span", { className: "key" }, `${key}: `);
    if (!node.entries?.length) return el("div", { className: "leaf" }, label, brief(node));

    const { entries, omitted } = node;
    const summary = [
      label,
      el("span", { className: "size" }, size(node)),
      el("span", { className: "preview" }, ...preview(nodes, node)),
    ];
    const rest = omitted
      ? el("div", { className: "leaf size" }, `and ${number(omitted)} more, too many to show`)
      : undefined;
    return branch(unopened.delete(index), summary, (parent) =>
      appendPaged(parent, entries, (entry) => row(...entry), rest),
    );
  }

  return el("div", { className: "tree" }, row(undefined, 0));
}

/** The table lists a value level by level, so a start of it is the top of the tree. */
function* openAtFirst(nodes: ValueNode[]): Iterable<number> {
  let rows = 0;
  for (const [index, { entries = [] }] of nodes.entries()) {
    rows += Math.min(entries.length, PAGE);
    if (rows > FIRST_ROWS) return;
    yield index;
  }
}

function size({ kind, text, entries = [], omitted = 0 }: ValueNode): string {
  const total = entries.length + omitted;
  return `${text && `${text} `}${kind === "array" ? `[${count(total, "item")}]` : `{${count(total, "key")}}`}`;
}

function brief(node: ValueNode): HTMLElement {
  const { kind, text, entries, omitted } = node;
  if (!entries) return el("span", { className: `value-${kind}` }, text);
  const isEmpty = entries.length === 0 && !omitted;
  return el(
    "span",
    { className: "size" },
    isEmpty ? `${text && `${text} `}${kind === "array" ? "[]" : "{}"}` : size(node),
  );
}

function preview(nodes: ValueNode[], { kind, entries = [] }: ValueNode): Child[] {
  const shown = entries
    .slice(0, PREVIEW_ENTRIES)
    .flatMap(([key, index], position) => [
      position > 0 ? ", " : " ",
      kind === "object" && `${key}: `,
      brief(nodes[index]!),
    ]);
  return [...shown, entries.length > PREVIEW_ENTRIES && ", …"];
}
