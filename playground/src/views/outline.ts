// What the Result and Tree tabs share: nested <details>, which are filled as they are opened.
import { button, type Child, el } from "./dom.ts";
import { number } from "./words.ts";

/** Rows that are open at first, and entries that one click adds. */
export const FIRST_ROWS = 300;
export const PAGE = 100;

export function branch(
  open: boolean,
  summary: Child[],
  addChildren: (parent: HTMLElement) => void,
): HTMLElement {
  const children = el("div", { className: "children" });
  const details = el("details", { open }, el("summary", {}, ...summary), children);
  const populate = (): unknown => details.open && !children.firstChild && addChildren(children);
  details.ontoggle = populate;
  populate();
  return details;
}

/** `last` follows the last page. */
export function appendPaged<Item>(
  parent: HTMLElement,
  items: Item[],
  row: (item: Item) => HTMLElement,
  last?: HTMLElement,
): void {
  parent.append(...items.slice(0, PAGE).map(row));
  if (items.length <= PAGE) return last && parent.append(last);
  const showMore = (): void => {
    appendPaged(parent, items.slice(PAGE), row, last);
    more.closest<HTMLElement>("[tabindex]")?.focus({ preventScroll: true });
    more.remove();
  };
  const more = button("link", showMore, `Show more (${number(items.length - PAGE)} left)`);
  parent.append(more);
}
