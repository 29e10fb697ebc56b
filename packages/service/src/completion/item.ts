import type { Edit, Use } from "@pegsmith/core";

export interface Completion {
  label: string;
  kind: Use["kind"] | "helper" | "keyword" | "option" | "value";
  detail?: string;
  documentation?: string;
  /** The edit that adds the import which the item needs. */
  edit?: Edit;
}

export interface Completions {
  /** An item takes the place of the text from here to the cursor. */
  start: number;
  /** The items, with the likelier ones first. */
  items: Completion[];
}
