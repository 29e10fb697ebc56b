import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import type { Gap } from "./comments.ts";
import type { PrintContext } from "./context.ts";

const { group, indent, line, softline } = builders;

export interface Item {
  start: number;
  end: number;
  /** Prints the item, which has to include `gap.leading`. */
  print(gap: Gap): Doc;
}

export interface Enclosure {
  open: Doc;
  close: string;
  /** What stands after `open` and before `close`. By default that is nothing, unless the list breaks. */
  padding?: [Doc, Doc];
  /** What stands after the last item. */
  last?: Doc;
}

/** Prints items between brackets, all on one line or each on its own. There is at least one item. */
export function printList(
  { source, comments }: PrintContext,
  items: Item[],
  { open, close, padding = [softline, softline], last = "" }: Enclosure,
): Doc {
  const parts = items.map((item, index) => {
    const previous = items[index - 1];
    const gap = comments.gap(item.start, previous && source.find(",", previous.end));
    return [previous ? "," : "", gap.trailing, previous ? line : padding[0], gap.above, item.print(gap)];
  });
  // Brackets that we add have no closer in the text.
  const end = items.at(-1)!.end;
  const closer = end + source.match(close === ")" ? /[\s\0]*(?=\))/y : /[\s\0),]*/y, end).length;
  return group([open, indent([parts, last, comments.closing(closer)]), padding[1], close]);
}
